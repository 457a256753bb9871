package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.flow.ObjectFlow;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.HeapOverloads;
import dev.clp.processor.weave.model.ListFunction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Lets the lists of a short-lived object go as soon as the object is dead. Otherwise only Java's
 * collector could tell, and list code gives it no reason to run.
 *
 * <p>The proof has two halves, so that either class can be recompiled alone. A class whose methods
 * never give {@code this} away gets a method that empties its {@code @Term} fields. A list function
 * that makes an object, and does nothing but call its methods and use its fields, calls that method
 * after the last use. The call is linked at run time, and does nothing if the method is not there.
 */
final class ConfinedHolders {
  private record Parameter(MethodNode method, int slot) {}

  private ConfinedHolders() {}

  /** The class's half. To come after {@link Specialiser}, which rids it of closures. */
  static void addRelease(ClassNode type) {
    if (mayBeConfined(type) && !givesItselfAway(type)) {
      Code code = new Code();
      for (FieldNode field : termFieldsOf(type)) {
        code.loadObject(0).add(new LdcInsnNode(Names.NIL));
        code.add(new FieldInsnNode(PUTFIELD, type.name, field.name, field.desc));
      }
      int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
      type.methods.add(
          code.op(RETURN).toMethod(access, Names.RELEASE, releaseDescriptor(type.name)));
    }
  }

  /** The creator's half. */
  static void releaseIn(ListFunction function, ClassIndex index) {
    for (AbstractInsnNode instruction : function.method().instructions.toArray()) {
      if (instruction.getOpcode() == NEW) {
        ClassNode made = index.find(((TypeInsnNode) instruction).desc);
        if (made != null && mayBeConfined(made)) {
          releaseAfterUse((TypeInsnNode) instruction, function, index);
        }
      }
    }
  }

  /** Inherited code could give the object away, and a finalizer could use it. */
  private static boolean mayBeConfined(ClassNode type) {
    return Names.OBJECT.equals(type.superName)
        && type.interfaces.isEmpty()
        && !termFieldsOf(type).isEmpty()
        && ClassIndex.declaredMethod(type, "finalize", "()V") == null;
  }

  private static List<FieldNode> termFieldsOf(ClassNode type) {
    return type.fields.stream()
        .filter(field -> ClassIndex.isTerm(field) && (field.access & ACC_STATIC) == 0)
        .toList();
  }

  private static boolean givesItselfAway(ClassNode type) {
    Deque<Parameter> pending = new ArrayDeque<>();
    type.methods.stream()
        .filter(method -> (method.access & ACC_STATIC) == 0)
        .forEach(method -> pending.add(new Parameter(method, 0)));
    Set<Parameter> seen = new HashSet<>(pending);
    ObjectFlow.Calls calls =
        (call, operand) -> {
          MethodNode callee =
              call.owner.equals(type.name)
                  ? ClassIndex.declaredMethod(type, call.name, call.desc)
                  : null;
          // Another object's method may be a subclass's.
          if (callee == null || (operand > 0 && HeapOverloads.isOverridable(type, callee))) {
            return !Instructions.isCallTo(call, Names.OBJECT, Names.CONSTRUCTOR, null);
          }
          List<Type> before = Instructions.argumentTypes(type.name, callee).subList(0, operand);
          Parameter parameter =
              new Parameter(callee, before.stream().mapToInt(Type::getSize).sum());
          if (seen.add(parameter)) {
            pending.add(parameter);
          }
          return false;
        };
    while (!pending.isEmpty()) {
      Parameter next = pending.remove();
      if (next.method().instructions.size() == 0
          || ObjectFlow.ofParameter(type.name, next.method(), next.slot(), calls).escapes()) {
        return true;
      }
    }
    return false;
  }

  private static void releaseAfterUse(
      TypeInsnNode creation, ListFunction function, ClassIndex index) {
    MethodNode method = function.method();
    ObjectFlow object = follow(creation, function);
    if (object.escapes() || object.homes().size() > 1) {
      return;
    }
    if (object.homes().isEmpty()) {
      giveHome(creation, object, function, index);
      object = follow(creation, function);
    }
    for (int home : object.homes()) {
      List<AbstractInsnNode> deaths = deaths(object, home, new TermFlow(function, index));
      MethodEditor editor = new MethodEditor(method);
      for (AbstractInsnNode point : deaths) {
        Code release = new Code().loadObject(home);
        release.linkRelease(releaseDescriptor(creation.desc));
        editor.insertBefore(point, release);
      }
    }
    method.maxStack++;
  }

  private static ObjectFlow follow(TypeInsnNode creation, ListFunction function) {
    return ObjectFlow.ofNew(
        function.owner().name,
        function.method(),
        creation,
        (call, operand) ->
            operand > 0 || call.getOpcode() == INVOKESTATIC || !call.owner.equals(creation.desc));
  }

  /** For {@code new Parser(text).parse()}: keeps the object in a new local once it is made. */
  private static void giveHome(
      TypeInsnNode creation, ObjectFlow object, ListFunction function, ClassIndex index) {
    TermFlow flow = new TermFlow(function, index);
    MethodNode method = function.method();
    for (AbstractInsnNode node = creation;
        node != null && flow.isReachable(creation);
        node = node.getNext()) {
      if (Instructions.isCallTo(node, creation.desc, Names.CONSTRUCTOR, null)
          && flow.isReachable(node)
          && flow.stackAt(node).size() - Instructions.operandCount(node)
              == flow.stackAt(creation).size() + 1
          && object.isOnStack(node.getNext())) {
        method.instructions.insert(
            node, new Code().op(DUP).local(ASTORE, method.maxLocals++).instructions());
        method.maxStack++;
        return;
      }
    }
  }

  /**
   * The instructions before which the object is in its home but has just been used for the last
   * time.
   */
  private static List<AbstractInsnNode> deaths(ObjectFlow object, int home, TermFlow flow) {
    Predicate<AbstractInsnNode> isInUse =
        node -> object.isOnStack(node) || flow.liveLocalsAt(node).containsKey(home);
    return flow.instructions().stream()
        .filter(node -> object.isIn(home, node) && !isInUse.test(node))
        .filter(node -> flow.predecessorsOf(node).stream().allMatch(isInUse))
        .map(Instructions::instructionAt)
        .filter(node -> object.isIn(home, node) && isDeclared(home, node))
        .distinct()
        .toList();
  }

  /** Whether the verifier, which goes by the last frame, still knows what the local holds. */
  private static boolean isDeclared(int slot, AbstractInsnNode point) {
    for (AbstractInsnNode node = point.getPrevious(); node != null; node = node.getPrevious()) {
      if (node instanceof VarInsnNode store && store.getOpcode() == ASTORE && store.var == slot) {
        return true;
      }
      if (node instanceof FrameNode frame) {
        return MethodEditor.typeInSlot(frame, slot) instanceof String;
      }
    }
    return false;
  }

  private static String releaseDescriptor(String holderClass) {
    return "(L" + holderClass + ";)V";
  }
}
