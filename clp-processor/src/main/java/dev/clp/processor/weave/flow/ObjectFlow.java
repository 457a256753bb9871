package dev.clp.processor.weave.flow;

import dev.clp.processor.weave.bytecode.WeavingException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.Value;

/**
 * Follows one object through a method, to see whether a reference to it can outlive the method's
 * own use of it. The object is that of a parameter, or those that one {@code new} makes.
 */
public final class ObjectFlow {
  /** Says whether a call keeps the object that it is given as the operand at some position. */
  @FunctionalInterface
  public interface Calls {
    boolean mayKeep(MethodInsnNode call, int operand);
  }

  private enum Presence {
    NO,
    YES,
    MAYBE
  }

  private record Slot(BasicValue basic, Presence presence) implements Value {
    @Override
    public int getSize() {
      return basic.getSize();
    }
  }

  private static final int NO_PARAMETER = -1;

  private final MethodNode method;
  private final int parameterSlot;
  private final @Nullable AbstractInsnNode creation;
  private final Calls calls;
  private final Set<Integer> homes = new HashSet<>();
  private final Frame<Slot>[] frames;
  private boolean escapes;

  private ObjectFlow(
      String owner,
      MethodNode method,
      int parameterSlot,
      @Nullable AbstractInsnNode creation,
      Calls calls) {
    this.method = method;
    this.parameterSlot = parameterSlot;
    this.creation = creation;
    this.calls = calls;
    try {
      frames = new Analyzer<>(new Follower()).analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new WeavingException("the code of " + method.name + " is malformed: " + e.getMessage());
    }
  }

  public static ObjectFlow ofParameter(String owner, MethodNode method, int slot, Calls calls) {
    return new ObjectFlow(owner, method, slot, null, calls);
  }

  public static ObjectFlow ofNew(
      String owner, MethodNode method, AbstractInsnNode creation, Calls calls) {
    return new ObjectFlow(owner, method, NO_PARAMETER, creation, calls);
  }

  public boolean escapes() {
    return escapes;
  }

  /** The slots of the locals that it is ever stored in. */
  public Set<Integer> homes() {
    return Set.copyOf(homes);
  }

  /** Whether a local is sure to hold it before the instruction. */
  public boolean isIn(int slot, AbstractInsnNode instruction) {
    Frame<Slot> frame = frames[method.instructions.indexOf(instruction)];
    return frame != null && frame.getLocal(slot).presence() == Presence.YES;
  }

  /** Whether an operand may be it before the instruction. */
  public boolean isOnStack(AbstractInsnNode instruction) {
    Frame<Slot> frame = frames[method.instructions.indexOf(instruction)];
    return frame != null
        && IntStream.range(0, frame.getStackSize())
            .anyMatch(depth -> frame.getStack(depth).presence() != Presence.NO);
  }

  private final class Follower extends Interpreter<Slot> {
    private final BasicInterpreter types = new BasicInterpreter();

    Follower() {
      super(Opcodes.ASM9);
    }

    @Override
    public @Nullable Slot newValue(@Nullable Type type) {
      return other(types.newValue(type));
    }

    @Override
    public @Nullable Slot newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return local == parameterSlot
          ? new Slot(BasicValue.REFERENCE_VALUE, Presence.YES)
          : newValue(type);
    }

    @Override
    public @Nullable Slot newOperation(AbstractInsnNode instruction) throws AnalyzerException {
      return instruction.equals(creation)
          ? new Slot(BasicValue.REFERENCE_VALUE, Presence.YES)
          : other(types.newOperation(instruction));
    }

    @Override
    public Slot copyOperation(AbstractInsnNode instruction, Slot value) {
      if (instruction.getOpcode() == Opcodes.ASTORE && value.presence() != Presence.NO) {
        homes.add(((VarInsnNode) instruction).var);
      }
      return value;
    }

    @Override
    public @Nullable Slot unaryOperation(AbstractInsnNode instruction, Slot value)
        throws AnalyzerException {
      noteUse(
          value,
          instruction.getOpcode() != Opcodes.GETFIELD && !(instruction instanceof JumpInsnNode));
      return other(types.unaryOperation(instruction, value.basic()));
    }

    @Override
    public @Nullable Slot binaryOperation(AbstractInsnNode instruction, Slot left, Slot right)
        throws AnalyzerException {
      noteUse(right, instruction.getOpcode() == Opcodes.PUTFIELD);
      return other(types.binaryOperation(instruction, left.basic(), right.basic()));
    }

    @Override
    public @Nullable Slot ternaryOperation(
        AbstractInsnNode instruction, Slot array, Slot index, Slot value) {
      noteUse(value, true);
      return null;
    }

    @Override
    public @Nullable Slot naryOperation(AbstractInsnNode instruction, List<? extends Slot> values)
        throws AnalyzerException {
      for (int operand = 0; operand < values.size(); operand++) {
        if (values.get(operand).presence() != Presence.NO) {
          escapes |= !(instruction instanceof MethodInsnNode call) || calls.mayKeep(call, operand);
        }
      }
      return other(types.naryOperation(instruction, List.of()));
    }

    /** A return is a unary operation too, and has been seen as one. */
    @Override
    public void returnOperation(AbstractInsnNode instruction, Slot value, Slot expected) {}

    @Override
    public Slot merge(Slot known, Slot arriving) {
      if (!known.basic().equals(arriving.basic())) {
        return new Slot(BasicValue.UNINITIALIZED_VALUE, Presence.NO);
      }
      return known.equals(arriving) ? known : new Slot(known.basic(), Presence.MAYBE);
    }

    private void noteUse(Slot value, boolean keeps) {
      escapes |= keeps && value.presence() != Presence.NO;
    }

    private @Nullable Slot other(@Nullable BasicValue basic) {
      return basic == null ? null : new Slot(basic, Presence.NO);
    }
  }
}
