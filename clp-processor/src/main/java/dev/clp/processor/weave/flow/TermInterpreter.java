package dev.clp.processor.weave.flow;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.NEWARRAY;

import dev.clp.processor.weave.flow.Fact.Kind;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.TermSignature;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Infers which locals and operands hold terms. A value is a term if it comes from a {@code @Term}
 * place on any path; constants and widened ints need no tracking, since they point to nothing.
 */
final class TermInterpreter extends Interpreter<Fact> {
  private static final Fact TERM = new Fact(BasicValue.LONG_VALUE, Kind.TERM, null);

  private final BasicInterpreter types = new BasicInterpreter();
  private final ClassIndex index;
  private final Set<Integer> termSlots = new HashSet<>();
  private final Set<AbstractInsnNode> arraysGivenTerms = new HashSet<>();

  TermInterpreter(MethodNode method, TermSignature signature, ClassIndex index) {
    super(Opcodes.ASM9);
    this.index = index;
    Type[] parameters = Type.getArgumentTypes(method.desc);
    int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (int position = 0; position < parameters.length; position++) {
      if (signature.parametersFromEnd().contains(parameters.length - 1 - position)) {
        termSlots.add(slot);
      }
      slot += parameters[position].getSize();
    }
  }

  boolean holdsTerms(Fact fact) {
    return fact.kind() == Kind.TERM_ARRAY || arraysGivenTerms.contains(fact.newArray());
  }

  @Override
  public @Nullable Fact newValue(@Nullable Type type) {
    return plain(types.newValue(type));
  }

  @Override
  public @Nullable Fact newParameterValue(boolean isInstanceMethod, int local, Type type) {
    if (isInstanceMethod && local == 0) {
      return new Fact(BasicValue.REFERENCE_VALUE, Kind.THIS, null);
    }
    if (termSlots.contains(local) && type.getSort() == Type.ARRAY) {
      return new Fact(BasicValue.REFERENCE_VALUE, Kind.TERM_ARRAY, null);
    }
    return termSlots.contains(local) && type.equals(Type.LONG_TYPE) ? TERM : newValue(type);
  }

  @Override
  public @Nullable Fact newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    return readsTermField(instruction) ? TERM : plain(types.newOperation(instruction));
  }

  @Override
  public Fact copyOperation(AbstractInsnNode instruction, Fact value) {
    return value;
  }

  @Override
  public @Nullable Fact unaryOperation(AbstractInsnNode instruction, Fact value)
      throws AnalyzerException {
    if (instruction.getOpcode() == NEWARRAY) {
      return new Fact(BasicValue.REFERENCE_VALUE, Kind.PLAIN, instruction);
    }
    return readsTermField(instruction)
        ? TERM
        : plain(types.unaryOperation(instruction, value.basic()));
  }

  @Override
  public @Nullable Fact binaryOperation(AbstractInsnNode instruction, Fact left, Fact right)
      throws AnalyzerException {
    if (instruction.getOpcode() == LALOAD && left.kind() == Kind.TERM_ARRAY) {
      return TERM;
    }
    return plain(types.binaryOperation(instruction, left.basic(), right.basic()));
  }

  @Override
  public @Nullable Fact ternaryOperation(
      AbstractInsnNode instruction, Fact array, Fact position, Fact value) {
    if (instruction.getOpcode() == LASTORE
        && value.kind() == Kind.TERM
        && array.newArray() != null) {
      arraysGivenTerms.add(array.newArray());
    }
    return null;
  }

  @Override
  public @Nullable Fact naryOperation(AbstractInsnNode instruction, List<? extends Fact> values)
      throws AnalyzerException {
    if (instruction instanceof MethodInsnNode call
        && call.desc.endsWith(")J")
        && index.signature(call).returnsTerm()) {
      return TERM;
    }
    return plain(types.naryOperation(instruction, List.of()));
  }

  @Override
  public void returnOperation(AbstractInsnNode instruction, Fact value, Fact expected) {}

  @Override
  public Fact merge(Fact known, Fact arriving) {
    if (!known.basic().equals(arriving.basic())) {
      return new Fact(BasicValue.UNINITIALIZED_VALUE, Kind.PLAIN, null);
    }
    if (known.equals(arriving)) {
      return known;
    }
    for (Kind kind : List.of(Kind.TERM, Kind.TERM_ARRAY)) {
      if (known.kind() == kind || arriving.kind() == kind) {
        return new Fact(known.basic(), kind, null);
      }
    }
    return new Fact(known.basic(), Kind.PLAIN, null);
  }

  private boolean readsTermField(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC)
        && index.termField((FieldInsnNode) instruction) != null;
  }

  private static @Nullable Fact plain(@Nullable BasicValue basic) {
    return basic == null ? null : new Fact(basic, Kind.PLAIN, null);
  }
}
