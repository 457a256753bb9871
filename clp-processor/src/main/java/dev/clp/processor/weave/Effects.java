package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Works out what each method and instruction of one class can do to the heap, which decides who
 * gets a scope and which loops get a collection point.
 *
 * <p>Only this class's own methods are looked into. Another class can be recompiled alone, and
 * touching it can run its initialiser, so it counts as unknown code.
 */
final class Effects {
  /** What the weaver does with a call in a list function. */
  enum Route {
    /** Leaves it as it is. */
    DIRECT,

    /** Leaves it as it is: the runtime's own code, which neither collects nor calls back. */
    INTERNAL,

    /** Calls the operation's implementation. */
    OPERATION,

    /** Answers {@code Memory.current()} with the heap at hand. */
    HEAP,

    /** Calls the twin. */
    TWIN,

    /** Opens a scope around it, since it may be plain Java that calls list functions. */
    CALL_OUT
  }

  record Call(Route route, Effect effect) {
    /** Whether a marking cycle can start while the call is in progress. */
    boolean mayStartMarking() {
      return effect == Effect.MAY_MARK && route != Route.OPERATION && route != Route.INTERNAL;
    }
  }

  private static final Call HARMLESS = new Call(Route.DIRECT, Effect.NONE);

  private final ClassNode type;
  private final Set<MethodNode> listFunctions;
  private final ClassIndex index;
  private final Twins twins;
  private final Map<String, MethodNode> ownMethods = new HashMap<>();
  private final Map<MethodNode, Effect> methodEffects = new HashMap<>();

  Effects(ClassNode type, Set<MethodNode> listFunctions, ClassIndex index, Twins twins) {
    this.type = type;
    this.listFunctions = listFunctions;
    this.index = index;
    this.twins = twins;
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0 && !Twins.isOverridable(type, method)) {
        ownMethods.put(method.name + method.desc, method);
      }
    }
    // Effects only rise, so recursion settles at the least effect that is consistent.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (MethodNode method : type.methods) {
        boolean recovers =
            method.tryCatchBlocks.stream().anyMatch(CollectionPoints::catchesFullHeap);
        Effect effect = recovers ? Effect.MAY_MARK : of(method);
        for (AbstractInsnNode instruction : method.instructions) {
          effect = effect.or(of(instruction));
        }
        changed |= methodEffects.put(method, effect) != effect;
      }
    }
  }

  Effect of(MethodNode method) {
    return methodEffects.getOrDefault(method, Effect.NONE);
  }

  Effect of(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode access) {
      boolean isStatic = access.getOpcode() == GETSTATIC || access.getOpcode() == PUTSTATIC;
      if (isStatic && mayInitialise(access)) {
        return Effect.ALLOCATES;
      }
      return FieldBarriers.isNeededAt(access, index) ? Effect.USES_HEAP : Effect.NONE;
    }
    if (instruction.getOpcode() == NEW) {
      return isForeign(((TypeInsnNode) instruction).desc) ? Effect.ALLOCATES : Effect.NONE;
    }
    return callAt(instruction).effect();
  }

  Call callAt(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return classify(call);
    }
    if (!(instruction instanceof InvokeDynamicInsnNode site) || HarmlessCalls.includes(site)) {
      return HARMLESS;
    }
    // Making a lambda runs nothing, except the initialiser of an interface with default methods.
    return Lambdas.createsLambda(site)
        ? new Call(Route.DIRECT, Effect.ALLOCATES)
        : new Call(Route.CALL_OUT, Effect.MAY_MARK);
  }

  private Call classify(MethodInsnNode call) {
    Operation operation = Operation.of(call, index);
    if (operation != null) {
      return new Call(Route.OPERATION, operation.effect());
    }
    if (call.owner.equals(Names.MEMORY) && call.name.equals("current")) {
      return new Call(Route.HEAP, Effect.USES_HEAP);
    }
    if (call.owner.startsWith(Names.INTERNAL_PREFIX) && !twins.existsFor(call)) {
      return new Call(Route.INTERNAL, Effect.MAY_MARK);
    }
    if (HarmlessCalls.includes(call)
        || (HarmlessCalls.makesException(call) && !call.owner.equals(type.superName))) {
      return HARMLESS;
    }
    MethodNode own = ownMethod(call);
    Effect effect = own == null ? Effect.MAY_MARK : of(own);
    if (effect != Effect.NONE && twins.existsFor(call)) {
      return new Call(Route.TWIN, effect);
    }
    if (effect == Effect.NONE || (effect == Effect.USES_HEAP && listFunctions.contains(own))) {
      return HARMLESS;
    }
    boolean passesTerms = index.signature(call).hasTerms();
    return new Call(passesTerms ? Route.DIRECT : Route.CALL_OUT, Effect.MAY_MARK);
  }

  /** The method of this class that the call is certain to reach. */
  @Nullable MethodNode ownMethod(MethodInsnNode call) {
    return call.owner.equals(type.name) ? ownMethods.get(call.name + call.desc) : null;
  }

  /** A field named through this class may still be an interface's, initialised on first use. */
  private boolean mayInitialise(FieldInsnNode access) {
    if (!access.owner.equals(type.name)) {
      return isForeign(access.owner);
    }
    return type.fields.stream().noneMatch(field -> field.name.equals(access.name));
  }

  private boolean isForeign(String className) {
    return !className.equals(type.name) && !Names.isPlatform(className);
  }
}
