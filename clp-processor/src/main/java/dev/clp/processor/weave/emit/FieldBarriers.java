package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.plan.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The barrier on {@code @Term} fields. For a field {@code f}, its class gains a companion field
 * {@code f$root} and a static method {@code f$store}, which every store calls first. The store
 * itself stays in the user's method, and so does its NullPointerException. An instance field also
 * has {@code f$read}, which every read calls first.
 */
record FieldBarriers(ClassNode type, FieldNode field, @Nullable String table) {
  private static final int VISIBILITY = ACC_PUBLIC | ACC_PROTECTED | ACC_PRIVATE;

  /**
   * The code to put before a store.
   *
   * @param heap code that pushes the heap
   */
  static Code call(Step.WriteBarrier barrier, FieldInsnNode store, Code heap, int scratchSlot) {
    boolean isStatic = store.getOpcode() == PUTSTATIC;
    String descriptor = Names.barrierDescriptor(barrier.holderClass(), isStatic);
    Code call = heap.callStatic(store.owner, Names.barrierName(store.name), descriptor);
    if (isStatic) {
      return new Code().op(DUP2).add(call);
    }
    Code arguments = new Code().storeLong(scratchSlot).op(DUP).loadLong(scratchSlot);
    return arguments.add(call).loadLong(scratchSlot);
  }

  /** The code to put before a read. */
  static Code callBeforeRead(FieldInsnNode read) {
    return new Code()
        .op(DUP)
        .callStatic(read.owner, Names.readBarrierName(read.name), Names.READ_BARRIER_DESCRIPTOR);
  }

  /**
   * Adds the barriers that take the holder as an object, and so can be inherited with the field.
   */
  void addBarriersForAnyHolder() {
    if (isStatic()) {
      return;
    }
    LabelNode done = new LabelNode();
    Code read = new Code().loadObject(0).jump(IFNULL, done);
    read.add(loadHolder()).add(companion(GETFIELD));
    read.add(loadHolder()).add(new FieldInsnNode(GETFIELD, type.name, field.name, field.desc));
    read.callStatic(Names.TERM_FIELD, "requireKept", "(" + Names.FIELD_ENTRY_TYPE + "J)V");
    read.add(done).add(MethodEditor.frame(List.of(), List.of())).op(RETURN);
    type.methods.add(
        read.toMethod(
            barrierAccess(), Names.readBarrierName(field.name), Names.READ_BARRIER_DESCRIPTOR));
    if ((field.access & ACC_PRIVATE) == 0) {
      String name = Names.barrierName(field.name);
      Code store = loadHolder().loadLong(1).loadObject(3);
      store.callStatic(type.name, name, Names.barrierDescriptor(type.name, false)).op(RETURN);
      type.methods.add(
          store.toMethod(barrierAccess(), name, Names.barrierDescriptor(Names.OBJECT, false)));
    }
  }

  /** Adds the field's companion and the barrier that the first release gave it. */
  void addWriteBarrier() {
    // The collector has to update it.
    field.access &= ~ACC_FINAL;
    int access = ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC | (field.access & ACC_STATIC);
    type.fields.add(new FieldNode(access, companionName(), Names.FIELD_ENTRY_TYPE, null, null));
    type.methods.add(barrier());
  }

  /**
   * The barrier of an instance field is:
   *
   * <pre>
   * if (holder != null &amp;&amp; !TermField.isCovered(holder.f$root, term, heap)) {
   *   holder.f$root = Table.f.register(holder, holder.f$root, term, heap);
   * }
   * </pre>
   */
  private MethodNode barrier() {
    int termSlot = isStatic() ? 0 : 1;
    int heapSlot = termSlot + 2;
    LabelNode done = new LabelNode();
    Code code = new Code();
    if (!isStatic()) {
      code.loadObject(0).jump(IFNULL, done);
    }
    String isCovered = Names.withHeap("(" + Names.FIELD_ENTRY_TYPE + "J)Z");
    code.add(loadCompanion()).loadLong(termSlot).loadObject(heapSlot);
    code.callStatic(Names.TERM_FIELD, "isCovered", isCovered).jump(IFNE, done);
    if (isStatic()) {
      code.add(loadTermField()).op(ACONST_NULL);
    } else {
      code.loadObject(0).add(loadTermField()).loadObject(0);
    }
    String register =
        Names.withHeap(
            "(Ljava/lang/Object;" + Names.FIELD_ENTRY_TYPE + "J)" + Names.FIELD_ENTRY_TYPE);
    code.add(loadCompanion()).loadLong(termSlot).loadObject(heapSlot);
    code.add(new MethodInsnNode(INVOKEVIRTUAL, Names.TERM_FIELD, "register", register, false));
    code.add(companion(isStatic() ? PUTSTATIC : PUTFIELD));
    code.add(done).add(MethodEditor.frame(List.of(), List.of())).op(RETURN);

    String descriptor = Names.barrierDescriptor(type.name, isStatic());
    return code.toMethod(barrierAccess(), Names.barrierName(field.name), descriptor);
  }

  private int barrierAccess() {
    return ACC_STATIC | ACC_SYNTHETIC | (field.access & VISIBILITY);
  }

  private Code loadHolder() {
    return new Code().loadObject(0).add(new TypeInsnNode(CHECKCAST, type.name));
  }

  private Code loadTermField() {
    return table == null
        ? new Code().linkConstant("field", field.name, Names.TERM_FIELD_TYPE, isStatic() ? 1 : 0)
        : new Code().add(new FieldInsnNode(GETSTATIC, table, field.name, Names.TERM_FIELD_TYPE));
  }

  private Code loadCompanion() {
    return isStatic() ? companion(GETSTATIC) : new Code().loadObject(0).add(companion(GETFIELD));
  }

  private Code companion(int opcode) {
    return new Code()
        .add(new FieldInsnNode(opcode, type.name, companionName(), Names.FIELD_ENTRY_TYPE));
  }

  private String companionName() {
    return field.name + "$root";
  }

  private boolean isStatic() {
    return (field.access & ACC_STATIC) != 0;
  }
}
