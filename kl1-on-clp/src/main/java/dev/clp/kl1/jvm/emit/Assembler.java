package dev.clp.kl1.jvm.emit;

import static java.util.Objects.requireNonNull;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.BIPUSH;
import static net.bytebuddy.jar.asm.Opcodes.DUP2;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.IAND;
import static net.bytebuddy.jar.asm.Opcodes.ICONST_0;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.ISUB;
import static net.bytebuddy.jar.asm.Opcodes.L2I;
import static net.bytebuddy.jar.asm.Opcodes.LADD;
import static net.bytebuddy.jar.asm.Opcodes.LALOAD;
import static net.bytebuddy.jar.asm.Opcodes.LASTORE;
import static net.bytebuddy.jar.asm.Opcodes.LCMP;
import static net.bytebuddy.jar.asm.Opcodes.LCONST_0;
import static net.bytebuddy.jar.asm.Opcodes.LLOAD;
import static net.bytebuddy.jar.asm.Opcodes.LSTORE;
import static net.bytebuddy.jar.asm.Opcodes.LXOR;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;

import dev.clp.internal.word.Words;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.jvm.runtime.Matching;
import dev.clp.kl1.machine.suspension.Blockers;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/** Writes one static method, whose parameters begin with the context and the stack's allowance. */
final class Assembler {
  static final String CONTEXT = Type.getInternalName(Context.class);
  static final String METHOD = "reduce";

  /** The public methods of the classes that compiled code calls. No name is overloaded. */
  private static final Map<Class<?>, Map<String, Method>> METHODS = new ConcurrentHashMap<>();

  /** After so many rounds without a slow path, a general method goes back to the quick one. */
  private static final int CALM_ROUNDS = 16;

  private static final int CONTEXT_SLOT = 0;
  private static final int STACK_BYTES_SLOT = 1;

  final MethodVisitor code;
  final Target target;

  private final Map<Integer, Integer> slotsByRegister = new HashMap<>();
  private int calmSlot;
  private int nextSlot = STACK_BYTES_SLOT + 1;

  Assembler(MethodVisitor code, Target target) {
    this.code = code;
    this.target = target;
  }

  static String descriptorOf(Variant variant) {
    return "(L"
        + CONTEXT
        + ";I"
        + "J".repeat(variant.inputCount())
        + (variant.outputs() == 0 ? ")V" : ")J");
  }

  static String departureOf(Variant variant) {
    return "(L" + CONTEXT + ";I" + "J".repeat(variant.inputCount()) + ")V";
  }

  int slotOf(int register) {
    Integer slot = slotsByRegister.get(register);
    if (slot == null) {
      slot = newLong();
      slotsByRegister.put(register, slot);
    }
    return slot;
  }

  /** Gives a variant's inputs the next slots. */
  void declareInputs(Variant variant) {
    for (int argument : variant.inputs()) {
      slotOf(argument);
    }
  }

  /** Loads those arguments that are a variant's inputs. */
  void loadInputs(Variant variant) {
    for (int argument : variant.inputs()) {
      load(argument);
    }
  }

  /** Starts counting the rounds of a loop that need no slow path. */
  void countCalmRounds() {
    calmSlot = newInt();
    noteSlowPath();
  }

  void noteSlowPath() {
    if (calmSlot != 0) {
      number(CALM_ROUNDS);
      local(ISTORE, calmSlot);
    }
  }

  /** Ends a round, and jumps if they are counted and enough have been calm. */
  void jumpIfCalm(Label label) {
    if (calmSlot != 0) {
      code.visitIincInsn(calmSlot, -1);
      local(ILOAD, calmSlot);
      jump(IFLT, label);
    }
  }

  int newLong() {
    nextSlot += 2;
    return nextSlot - 2;
  }

  int newInt() {
    return nextSlot++;
  }

  void load(int register) {
    code.visitVarInsn(LLOAD, slotOf(register));
  }

  void store(int register) {
    code.visitVarInsn(LSTORE, slotOf(register));
  }

  void load(Source source) {
    if (source.isConstant()) {
      word(source.constant());
      return;
    }
    load(source.register());
    if (source.blackens()) {
      blacken();
    }
  }

  void blacken() {
    if (target.capabilities.keepsBit()) {
      call(Words.class, "black");
    }
  }

  /** Costs only a test of one bit where a register is never white, as is common. */
  void blackenInPlace(int register) {
    if (!target.capabilities.keepsBit()) {
      return;
    }
    Label isBlack = new Label();
    jumpOnWhite(IFEQ, register, isBlack);
    load(register);
    blacken();
    store(register);
    place(isBlack);
  }

  void word(long value) {
    if (value == 0 || value == 1) {
      op(LCONST_0 + (int) value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void number(int value) {
    if (value >= -1 && value <= 5) {
      op(ICONST_0 + value);
    } else if (value == (byte) value) {
      code.visitIntInsn(BIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void op(int opcode) {
    code.visitInsn(opcode);
  }

  void local(int opcode, int slot) {
    code.visitVarInsn(opcode, slot);
  }

  void jump(int opcode, Label label) {
    code.visitJumpInsn(opcode, label);
  }

  /** Compares the long on the operand stack with a word, and jumps by an opcode such as IFEQ. */
  void jumpOnComparison(int opcode, long word, Label label) {
    word(word);
    op(LCMP);
    jump(opcode, label);
  }

  void place(Label label) {
    code.visitLabel(label);
  }

  /** Pushes the context, and then the arguments that follow it in a call. */
  void context(Source... arguments) {
    local(ALOAD, CONTEXT_SLOT);
    for (Source argument : arguments) {
      load(argument);
    }
  }

  void stackBytes() {
    local(ILOAD, STACK_BYTES_SLOT);
  }

  /** Pushes what is left of the stack's allowance for a callee. */
  void stackBytesBelow(int frameBytes) {
    stackBytes();
    number(frameBytes);
    op(ISUB);
  }

  /** Dereferences a register in place. */
  void dereference(int register) {
    callWithContext(Matching.class, "deref", register);
    store(register);
  }

  /** Loads an int field of the context. */
  void field(String name) {
    field(name, "I");
  }

  /** Loads an array of the context. */
  void array(String name) {
    field(name, "[J");
  }

  private void field(String name, String descriptor) {
    context();
    code.visitFieldInsn(GETFIELD, CONTEXT, name, descriptor);
  }

  /**
   * Jumps, by {@code IFEQ} if the running guard has noted no blocker or by {@code IFNE} if it has.
   */
  void jumpOnBlockers(int opcode, Label label) {
    field("blockers", Type.getDescriptor(Blockers.class));
    call(Blockers.class, "size");
    jump(opcode, label);
  }

  /** Stores an int in a field of the context, which must lie beneath it. */
  void putField(String name) {
    code.visitFieldInsn(PUTFIELD, CONTEXT, name, "I");
  }

  void loadElement(String array, int index) {
    array(array);
    number(index);
    op(LALOAD);
  }

  /** Must be followed by a value and {@code LASTORE}. */
  void prepareElement(String array, int index) {
    array(array);
    number(index);
  }

  void storeElement(String array, int index, Source value) {
    prepareElement(array, index);
    load(value);
    op(LASTORE);
  }

  void call(Class<?> owner, String name) {
    Method method = requireNonNull(methodsOf(owner).get(name), name);
    int opcode = Modifier.isStatic(method.getModifiers()) ? INVOKESTATIC : INVOKEVIRTUAL;
    code.visitMethodInsn(
        opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(method), false);
  }

  /** Calls a method that takes the context and then some registers. */
  void callWithContext(Class<?> owner, String name, int... registers) {
    context();
    for (int register : registers) {
      load(register);
    }
    call(owner, name);
  }

  void call(Variant variant) {
    call(target.classOf(variant), variant);
  }

  void call(String className, Variant variant) {
    code.visitMethodInsn(INVOKESTATIC, className, METHOD, descriptorOf(variant), false);
  }

  // Tests are written out, not called, so that HotSpot profiles each by itself.

  /** Jumps, by {@code IF_ICMPEQ} or {@code IF_ICMPNE}, on whether two pointers have one shape. */
  void jumpOnShape(int opcode, int register, long pointer, Label label) {
    load(register);
    call(Words.class, "shape");
    number(Words.shape(pointer));
    jump(opcode, label);
  }

  /** Likewise, on whether a register differs from a pointer only in its address. */
  void jumpOnPrefix(int opcode, int register, long pointer, Label label) {
    load(register);
    call(Words.class, "prefix");
    number(Words.prefix(pointer));
    jump(opcode, label);
  }

  /** Jumps, by {@code IFGE} if a register is an integer or by {@code IFLT} if it is not. */
  void jumpOnInteger(int opcode, int register, Label label) {
    // An integer's two highest bits are alike. This needs no register for a constant.
    load(register);
    op(DUP2);
    op(DUP2);
    op(LADD);
    op(LXOR);
    jumpOnComparison(opcode, 0, label);
  }

  /** Jumps, by {@code IFNE} if the MRB's place is set in a register or by {@code IFEQ} if not. */
  void jumpOnWhite(int opcode, int register, Label label) {
    load(register);
    call(Words.class, "prefix");
    number(Words.prefix(Words.white(0)));
    op(IAND);
    jump(opcode, label);
  }

  /** Pushes the heap's words and the index of a word of the cell that a register points to. */
  void prepareWord(int register, int offset) {
    array("words");
    address(register, offset);
  }

  void address(int register, int offset) {
    load(register);
    op(L2I);
    add(offset);
  }

  /** Adds to the int on the operand stack. */
  void add(int offset) {
    if (offset != 0) {
      number(offset);
      op(IADD);
    }
  }

  private static Map<String, Method> methodsOf(Class<?> owner) {
    Map<String, Method> methods = METHODS.get(owner);
    if (methods == null) {
      methods = new HashMap<>();
      for (Method method : owner.getMethods()) {
        methods.put(method.getName(), method);
      }
      METHODS.put(owner, methods);
    }
    return methods;
  }
}
