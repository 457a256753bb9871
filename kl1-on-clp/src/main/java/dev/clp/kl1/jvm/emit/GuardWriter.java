package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFGE;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.jvm.plan.Facts;
import dev.clp.kl1.jvm.plan.GuardReads;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.QuickFlow;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.runtime.Matching;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.term.Constants;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/** Writes the instructions before a commit. They note the blockers that the emulator would. */
final class GuardWriter {
  private final Assembler out;
  private final Mode mode;
  private final Procedure procedure;
  private final Jumps jumps;
  private final Exits exits;
  private final CellWriter cells;
  private final CellReader reader;
  private final IntegerWriter integers;
  private final SwitchWriter switches;

  private final Counters counters;
  private final GuardReads reads;

  /** Null for a general method. */
  private final @Nullable QuickFlow quickFlow;

  /** Where a quick method's test has failed, perhaps only because its register is a variable. */
  private record Miss(Label label, int register, Label alternative) {}

  private final List<Miss> misses = new ArrayList<>();
  private final Map<Integer, CellReader.Entries> entriesByIndex = new HashMap<>();

  GuardWriter(
      Assembler out,
      Outline method,
      Jumps jumps,
      Exits exits,
      CellWriter cells,
      Counters counters) {
    this.counters = counters;
    this.out = out;
    this.mode = method.mode;
    this.procedure = mode.shape.procedure();
    this.quickFlow = method.quickFlow;
    this.reads = new GuardReads(mode.shape);
    this.jumps = jumps;
    this.exits = exits;
    this.cells = cells;
    this.integers = new IntegerWriter(out);
    boolean guessesTails =
        quickFlow != null && method.reusesLists && Long.bitCount(mode.returnable()) == 1;
    this.reader = new CellReader(out, quickFlow == null ? null : exits.giveUp, guessesTails);
    this.switches = new SwitchWriter(out, mode, jumps, reader, out.newLong());
  }

  void write(int index, Facts facts) {
    Instruction instruction = procedure.instruction(index);
    if (Facts.isOnIntegers(instruction)) {
      writeOnIntegers(index, instruction, facts);
      return;
    }
    switch (instruction.opcode()) {
      case READ_LIST, READ_ELEMENTS -> read(index, instruction);
      case WAIT_VALUE -> {
        out.context(
            sourceOf(instruction.operand(0), facts), sourceOf(instruction.operand(1), facts));
        out.call(Matching.class, "areEqual");
        out.jump(IFEQ, alternativeOf(index));
      }
      case CALL_BUILTIN -> callBuiltin(instruction, facts, alternativeOf(index));
      case OTHERWISE -> {
        if (facts.mayBeBlocked()) {
          out.jumpOnBlockers(IFNE, exits.suspend);
        }
      }
      case SUSPEND -> out.jump(GOTO, exits.suspend);
      case PUT_VALUE, PUT_MARKED_VALUE -> move(instruction, facts);
      case PUT_MARKED_VARIABLE -> {
        int register = instruction.operand(0).registerNumber();
        cells.newVariableInStore(register);
        out.blackenInPlace(register);
      }
      case PUT_LIST, PUT_VECTOR -> build(index, instruction, facts);
      case WRITE_VALUE -> {}
      default -> {
        shortenWayToList(index, instruction.operand(0).registerNumber());
        test(index, instruction, facts);
      }
    }
    counters.acquire();
  }

  /** One comparison tells that a term is bound, a list, dynamic, and of which colour. */
  private void shortenWayToList(int index, int register) {
    int reading = reads.listReadAfter(index);
    if (reading >= 0 && mode.partition.partOf(reading) == mode.partition.partOf(index)) {
      CellReader.Entries readers = new CellReader.Entries();
      entriesByIndex.put(reading, readers);
      reader.jumpIfList(register, readers);
    }
  }

  void writeMisses() {
    for (Miss miss : misses) {
      out.place(miss.label());
      out.jumpOnShape(IF_ICMPNE, miss.register(), out.target.variable, miss.alternative());
      out.jump(GOTO, exits.giveUp);
    }
  }

  private void test(int index, Instruction test, Facts facts) {
    int register = test.operand(0).registerNumber();
    Label otherwise = alternativeOf(index);
    if (!facts.isResolved(register) && quickFlow == null) {
      resolve(register);
    } else if (!facts.isResolved(register) && !otherwise.equals(exits.giveUp)) {
      Miss miss = new Miss(new Label(), register, otherwise);
      misses.add(miss);
      otherwise = miss.label();
    }
    switch (test.opcode()) {
      case SWITCH_ON_TERM -> switches.write(test, otherwise);
      case WAIT -> out.jumpOnShape(IF_ICMPEQ, register, out.target.variable, otherwise);
      case WAIT_LIST -> out.jumpOnShape(IF_ICMPNE, register, out.target.cons, otherwise);
      case WAIT_CONSTANT, WAIT_FUNCTOR, WAIT_VECTOR ->
          switches.require(register, test.operand(1), otherwise);
      case IS_INTEGER -> out.jumpOnInteger(IFLT, register, otherwise);
      case IS_ATOM, IS_ATOMIC -> {
        Label holds = new Label();
        if (test.opcode() == Opcode.IS_ATOMIC) {
          out.jumpOnInteger(IFGE, register, holds);
        }
        out.jumpOnPrefix(IF_ICMPNE, register, Words.NIL, otherwise);
        out.place(holds);
      }
      case IS_FLOAT -> testInStore("isFloat", register, otherwise);
      case IS_STRING -> testInStore("isString", register, otherwise);
      case IS_VECTOR -> testInStore("isVector", register, otherwise);
      default -> throw new IllegalArgumentException(test.opcode() + " is not for guards");
    }
  }

  private void resolve(int register) {
    Label done = new Label();
    out.jumpOnShape(IF_ICMPNE, register, out.target.variable, done);
    out.noteSlowPath();
    String forArguments =
        out.target.capabilities.recycles() ? "consumeArgument" : "resolveArgument";
    boolean isArgument = register < procedure.id().arity();
    out.callWithContext(Matching.class, isArgument ? forArguments : "resolve", register);
    out.store(register);
    if (isArgument && mode.partition.parts() == 1) {
      out.jumpOnShape(IF_ICMPNE, register, out.target.variable, exits.retry);
    }
    out.place(done);
  }

  private void testInStore(String test, int register, Label otherwise) {
    out.callWithContext(Matching.class, test, register);
    out.jump(IFEQ, otherwise);
  }

  private void read(int index, Instruction instruction) {

    int end = mode.partition.end(mode.partition.partOf(index));
    BitSet coloured = new BitSet();
    int[] elements = new int[instruction.operands().size() - 1];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = instruction.operand(i + 1).registerNumber();
      // The stress mode overwrites even what a clause drops, if it is white.
      coloured.set(
          i, out.target.capabilities.collects() || reads.needsColour(index, elements[i], end));
    }
    int structure = instruction.operand(0).registerNumber();
    if (instruction.opcode() == Opcode.READ_LIST) {
      reader.readList(
          structure,
          elements,
          coloured,
          entriesByIndex.getOrDefault(index, new CellReader.Entries()));
    } else {
      reader.readElements(structure, elements, coloured);
    }
  }

  private void writeOnIntegers(int index, Instruction instruction, Facts facts) {
    int first = instruction.firstInput();
    Source left = sourceOf(instruction.operand(first), facts);
    Source right = sourceOf(instruction.operand(first + 1), facts);
    boolean compares = !(instruction.operand(first + 2) instanceof Operand.Register);
    Label otherwise = quickFlow == null || compares ? alternativeOf(index) : exits.giveUp;
    if (quickFlow != null) {
      integers.check(left, right, exits.giveUp);
    } else if (!left.isInteger() || !right.isInteger()) {
      Label areIntegers = new Label();
      integers.jumpIfIntegers(left, right, areIntegers);
      out.context(left, right);
      out.call(Matching.class, "blockArithmetic");
      out.jump(GOTO, otherwise);
      out.place(areIntegers);
    }
    if (instruction.operand(first + 2) instanceof Operand.Register result) {
      IntegerOperation operation = (IntegerOperation) instruction.operation();
      integers.operate(operation, left, right, result.number(), otherwise);
    } else {
      integers.compare(instruction.opcode(), left, right, otherwise);
    }
  }

  private void callBuiltin(Instruction instruction, Facts facts, Label otherwise) {
    Operation builtin = instruction.operation();
    for (int i = 0; i < builtin.inputs(); i++) {
      out.storeElement("values", i, sourceOf(instruction.operand(1 + i), facts));
    }
    out.context();
    out.number(out.target.sites.addTest(builtin));
    counters.release();
    out.call(Matching.class, "test");
    counters.acquire();
    out.jump(IFEQ, otherwise);
    // The inputs too, because later instructions count on their being dereferenced.
    for (int i = 0; i < builtin.inputs() + builtin.outputs(); i++) {
      if (instruction.operand(1 + i) instanceof Operand.Register register) {
        out.loadElement("values", i);
        out.store(register.number());
      }
    }
  }

  private void move(Instruction instruction, Facts facts) {
    if (instruction.opcode() == Opcode.PUT_MARKED_VALUE) {
      out.blackenInPlace(instruction.operand(0).registerNumber());
    }
    out.load(sourceOf(instruction.operand(0), facts));
    out.store(instruction.operand(1).registerNumber());
  }

  private void build(int index, Instruction instruction, Facts facts) {
    List<Source> elements = new ArrayList<>();
    for (Instruction element : procedure.elementsOf(index)) {
      elements.add(sourceOf(element.operand(0), facts));
    }
    long header =
        instruction.opcode() == Opcode.PUT_LIST
            ? Step.LIST
            : Linkage.wordOf(instruction.operand(0));
    cells.buildInStore(
        new Step.Build(instruction.lastOperand().registerNumber(), header, elements));
  }

  private Label alternativeOf(int index) {
    if (quickFlow == null) {
      return jumps.to(procedure.instruction(index).lastOperand());
    }
    int target = quickFlow.alternativeOf(index);
    return procedure.instruction(target).opcode() == Opcode.SUSPEND
        ? exits.giveUp
        : jumps.at(target);
  }

  private static Source sourceOf(Operand operand, Facts facts) {
    if (operand instanceof Operand.Constant constant) {
      return Source.ofConstant(Constants.intern(constant.term()));
    }
    return new Source(
        operand.registerNumber(), 0, false, facts.isInteger(operand.registerNumber()));
  }
}
