package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.clp.processor.generate.RootTables;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The barrier on {@code @Term} fields. For a field {@code f}, its class gains a companion field
 * {@code f$root} and a static method {@code f$store}, which every store calls first. The store
 * itself stays in the user's method, and so does its NullPointerException.
 */
final class FieldBarriers {
  private static final int CONSTANT = ACC_STATIC | ACC_FINAL;
  private static final int VISIBILITY = ACC_PUBLIC | ACC_PROTECTED | ACC_PRIVATE;

  private final ClassIndex index;
  private final Predicate<String> isBeingWoven;

  FieldBarriers(ClassIndex index, Predicate<String> isBeingWoven) {
    this.index = index;
    this.isBeingWoven = isBeingWoven;
  }

  static boolean isNeededAt(FieldInsnNode access, ClassIndex index) {
    return (access.getOpcode() == PUTFIELD || access.getOpcode() == PUTSTATIC)
        && !storesConstant(access)
        && index.termField(access) != null;
  }

  /** A literal, {@code NIL} or an int points to no cell. A label in between would hide it. */
  static boolean storesConstant(FieldInsnNode store) {
    int previous = store.getPrevious().getOpcode();
    return previous == LDC || previous == LCONST_0 || previous == LCONST_1 || previous == I2L;
  }

  /**
   * The code to put before a store.
   *
   * @param heap code that pushes the heap
   */
  Code before(FieldInsnNode store, Code heap, int scratchSlot) {
    ClassIndex.Field field = Objects.requireNonNull(index.termField(store));
    if (isConstant(field.node())) {
      return heap.callStatic(Names.CONSTANTS, "freeze", Names.withHeap("(J)J"));
    }
    String name = store.name + "$store";
    String descriptor = barrierDescriptor(field.owner(), field.node());
    if (!isBeingWoven.test(field.owner().name)
        && ClassIndex.declaredMethod(field.owner(), name, descriptor) == null) {
      throw new WeavingException(
          "it stores in the @Term field "
              + store.name
              + " of "
              + field.owner().name.replace('/', '.')
              + ", which was compiled without the clp processor. Rebuild that class with it");
    }
    if (store.getOpcode() == PUTSTATIC) {
      return new Code().op(DUP2).add(heap).callStatic(store.owner, name, descriptor);
    }
    return new Code()
        .storeLong(scratchSlot)
        .op(DUP)
        .loadLong(scratchSlot)
        .add(heap)
        .callStatic(store.owner, name, descriptor)
        .loadLong(scratchSlot);
  }

  /** Adds the companions and barriers of a class's own fields, and returns whether it had any. */
  boolean addMembers(ClassNode type) {
    if ((type.access & ACC_INTERFACE) != 0) {
      return false;
    }
    List<FieldNode> roots =
        type.fields.stream().filter(ClassIndex::isTerm).filter(f -> !isConstant(f)).toList();
    for (FieldNode field : roots) {
      // The collector has to update it.
      field.access &= ~ACC_FINAL;
      int access = ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC | (field.access & ACC_STATIC);
      type.fields.add(
          new FieldNode(access, field.name + "$root", Names.FIELD_ENTRY_TYPE, null, null));
      type.methods.add(barrier(type, field));
    }
    return !roots.isEmpty();
  }

  /**
   *
   *
   * <pre>
   * if (holder != null &amp;&amp; !TermField.isCovered(holder.f$root, term, heap)) {
   *   holder.f$root = Table.f.register(holder, holder.f$root, term, heap);
   * }
   * </pre>
   */
  private MethodNode barrier(ClassNode type, FieldNode field) {
    boolean isStatic = isStatic(field);
    int termSlot = isStatic ? 0 : 1;
    int heapSlot = termSlot + 2;
    LabelNode done = new LabelNode();
    Code code = new Code();
    if (!isStatic) {
      code.loadObject(0).jump(IFNULL, done);
    }
    String isCovered = Names.withHeap("(" + Names.FIELD_ENTRY_TYPE + "J)Z");
    code.add(loadCompanion(type, field)).loadLong(termSlot).loadObject(heapSlot);
    code.callStatic(Names.TERM_FIELD, "isCovered", isCovered).jump(IFNE, done);
    if (isStatic) {
      code.add(loadTermField(type, field)).op(ACONST_NULL);
    } else {
      code.loadObject(0).add(loadTermField(type, field)).loadObject(0);
    }
    String register =
        Names.withHeap(
            "(Ljava/lang/Object;" + Names.FIELD_ENTRY_TYPE + "J)" + Names.FIELD_ENTRY_TYPE);
    code.add(loadCompanion(type, field)).loadLong(termSlot).loadObject(heapSlot);
    code.add(new MethodInsnNode(INVOKEVIRTUAL, Names.TERM_FIELD, "register", register, false));
    code.add(companion(isStatic ? PUTSTATIC : PUTFIELD, type, field));
    code.add(done).add(MethodEditor.frame(List.of(), List.of())).op(RETURN);

    int access = ACC_STATIC | ACC_SYNTHETIC | (field.access & VISIBILITY);
    MethodNode barrier =
        new MethodNode(access, field.name + "$store", barrierDescriptor(type, field), null, null);
    barrier.instructions = code.instructions();
    return barrier;
  }

  /** Local classes have no generated table, because annotation processing does not see them. */
  private Code loadTermField(ClassNode type, FieldNode field) {
    ClassNode table = index.find(RootTables.nameFor(type.name));
    if (table != null && table.fields.stream().anyMatch(entry -> entry.name.equals(field.name))) {
      return new Code()
          .add(new FieldInsnNode(GETSTATIC, table.name, field.name, Names.TERM_FIELD_TYPE));
    }
    return new Code()
        .linkConstant("field", field.name, Names.TERM_FIELD_TYPE, isStatic(field) ? 1 : 0);
  }

  private static Code loadCompanion(ClassNode type, FieldNode field) {
    return isStatic(field)
        ? new Code().add(companion(GETSTATIC, type, field))
        : new Code().loadObject(0).add(companion(GETFIELD, type, field));
  }

  private static FieldInsnNode companion(int opcode, ClassNode type, FieldNode field) {
    return new FieldInsnNode(opcode, type.name, field.name + "$root", Names.FIELD_ENTRY_TYPE);
  }

  private static String barrierDescriptor(ClassNode type, FieldNode field) {
    return Names.withHeap(isStatic(field) ? "(J)V" : "(L" + type.name + ";J)V");
  }

  private static boolean isStatic(FieldNode field) {
    return (field.access & ACC_STATIC) != 0;
  }

  private static boolean isConstant(FieldNode field) {
    return (field.access & CONSTANT) == CONSTANT;
  }
}
