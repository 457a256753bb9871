package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.HeapOverloads;
import dev.clp.processor.weave.model.Lambdas;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.model.Operation;
import dev.clp.processor.weave.model.Optimisation;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Works out what each method and instruction of one class can do to the heap, which decides who
 * gets a scope and which loops get a safepoint.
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

    /** Calls the heap overload. */
    OVERLOAD,

    /** Opens a scope around it, since it may be plain Java that calls list functions. */
    CALL_OUT
  }

  record Call(Route route, Effect effect) {
    /** Whether a marking cycle can start while the call is in progress. */
    boolean mayStartMarking() {
      return effect == Effect.MAY_MARK && route != Route.OPERATION && route != Route.INTERNAL;
    }

    /** Whether it goes to a list function that may leave cells in this one's scope. */
    boolean mayLeaveCells() {
      return route == Route.OVERLOAD && effect.isAtLeast(Effect.BOXES_REALS);
    }
  }

  private static final Call HARMLESS = new Call(Route.DIRECT, Effect.NONE);

  private final ClassNode type;
  private final Set<MethodNode> listFunctions;
  private final ClassIndex index;
  private final Context context;
  private final Map<String, MethodNode> ownMethods = new HashMap<>();
  private final Map<MethodNode, Effect> methodEffects = new HashMap<>();

  Effects(NormalClass normal, Context context) {
    this.type = normal.type();
    this.listFunctions =
        normal.functions().stream().map(ListFunction::method).collect(Collectors.toSet());
    this.index = context.index();
    this.context = context;
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0 && !HeapOverloads.isOverridable(type, method)) {
        ownMethods.put(method.name + method.desc, method);
      }
    }
    // Effects only rise, so recursion settles at the least effect that is consistent.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (MethodNode method : type.methods) {
        Effect effect = effectOfCode(method);
        changed |= methodEffects.put(method, effect) != effect;
      }
    }
  }

  /** To recover from a full heap is to collect everything, which takes a marking cycle. */
  private Effect effectOfCode(MethodNode method) {
    boolean recovers = method.tryCatchBlocks.stream().anyMatch(Effects::catchesFullHeap);
    Effect effect = recovers ? Effect.MAY_MARK : of(method);
    for (AbstractInsnNode instruction : method.instructions) {
      effect = effect.or(of(instruction));
    }
    return effect;
  }

  Effect of(MethodNode method) {
    return methodEffects.getOrDefault(method, Effect.NONE);
  }

  Effect of(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode access) {
      boolean isStatic = access.getOpcode() == GETSTATIC || access.getOpcode() == PUTSTATIC;
      if (isStatic && mayInitialise(access)) {
        return Effect.INITIALISES;
      }
      return index.storesPointer(access) ? Effect.USES_HEAP : Effect.NONE;
    }
    if (instruction.getOpcode() == NEW) {
      return isForeign(((TypeInsnNode) instruction).desc) ? Effect.INITIALISES : Effect.NONE;
    }
    return callAt(instruction).effect();
  }

  /** Whether the instruction may make a cell of any kind. */
  boolean makesCells(AbstractInsnNode instruction) {
    return of(instruction).isAtLeast(Effect.BOXES_REALS);
  }

  static boolean catchesFullHeap(TryCatchBlockNode block) {
    return Names.HEAP_FULL_EXCEPTION.equals(block.type);
  }

  Call callAt(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return classify(call);
    }
    if (!(instruction instanceof InvokeDynamicInsnNode site)
        || site.bsm.getOwner().equals(Names.CONSTANTS)
        || isHarmless(site)) {
      return HARMLESS;
    }
    // Making a lambda runs nothing, except the initialiser of an interface with default methods.
    return Lambdas.createsLambda(site)
        ? new Call(Route.DIRECT, Effect.INITIALISES)
        : new Call(Route.CALL_OUT, Effect.MAY_MARK);
  }

  private Call classify(MethodInsnNode call) {
    Operation operation = Operation.of(call, index);
    if (operation != null) {
      return new Call(Route.OPERATION, operation.effect());
    }
    if (KnownCall.CURRENT_MEMORY.isAt(call)) {
      return new Call(Route.HEAP, Effect.USES_HEAP);
    }
    if (call.owner.startsWith(Names.INTERNAL_PREFIX) && !context.overloads().canTake(call)) {
      return new Call(Route.INTERNAL, Effect.MAY_MARK);
    }
    if (isHarmless(call)) {
      return HARMLESS;
    }
    MethodNode own = ownMethod(call);
    Effect effect = own == null ? Effect.MAY_MARK : of(own);
    if (effect != Effect.NONE
        && context.overloads().canTake(call)
        && context.overloads().isLasting(call, type)) {
      return new Call(Route.OVERLOAD, effect);
    }
    if (effect == Effect.NONE || (effect == Effect.USES_HEAP && listFunctions.contains(own))) {
      return HARMLESS;
    }
    boolean passesTerms = index.signature(call).hasTerms();
    return new Call(passesTerms ? Route.DIRECT : Route.CALL_OUT, Effect.MAY_MARK);
  }

  private boolean isHarmless(AbstractInsnNode call) {
    return context.enables(Optimisation.HARMLESS_CALLS) && HarmlessCalls.includes(call, type);
  }

  /** The method of this class that the call is certain to reach. */
  @Nullable MethodNode ownMethod(MethodInsnNode call) {
    return call.owner.equals(type.name) ? ownMethods.get(call.name + call.desc) : null;
  }

  /** A field named through this class may still be an interface's, initialised on first use. */
  private boolean mayInitialise(FieldInsnNode access) {
    boolean isOwn = access.owner.equals(type.name);
    return isOwn ? ClassIndex.declaredField(type, access.name) == null : isForeign(access.owner);
  }

  private boolean isForeign(String className) {
    return !className.equals(type.name) && !Names.isPlatform(className);
  }
}
