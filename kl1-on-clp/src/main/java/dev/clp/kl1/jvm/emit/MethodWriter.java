package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.NOP;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.jvm.plan.Facts;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.Plan;
import dev.clp.kl1.jvm.plan.ProcedureShape;
import dev.clp.kl1.jvm.plan.QuickFlow;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.jvm.runtime.Delegation;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/**
 * Writes a variant, or one part of a long procedure, as a method:
 *
 * <pre>
 * start: take fuel, or depart if there is none or the stack is used up
 *        each clause: its guard, and then its body, which returns or jumps to start
 *        the exits, which give the fuel back if no clause was chosen
 * </pre>
 */
final class MethodWriter {
  // An interpreted frame: its fixed part, and a register's two slots with some operand stack.
  private static final int FRAME_BYTES = 128;
  private static final int REGISTER_BYTES = 20;

  private final Assembler out;
  private final Mode mode;
  private final ProcedureShape shape;
  private final Unit unit;
  private final Variant variant;

  /** Null for a general method. */
  private final @Nullable QuickFlow quickFlow;

  private final int part;
  private final boolean isPart;
  private final boolean reusesLists;
  private final Map<Integer, Plan> plansByCommit = new HashMap<>();
  private final Label start = new Label();
  private final Label delegate = new Label();
  private final BitSet outputsWithHoles = new BitSet();
  private int registers;
  private boolean allocatesInLoop;
  private boolean reusesOldCells;
  private boolean calls;

  MethodWriter(Assembler out, Mode mode, Unit unit) {
    this.out = out;
    this.mode = mode;
    this.reusesLists = mode.reusesListCells();
    this.shape = mode.shape();
    this.unit = unit;
    this.variant = unit.variant();
    this.part = unit.part();
    this.quickFlow =
        mode.hasQuickMethod(variant) && !unit.isFallback() ? new QuickFlow(shape) : null;
    this.isPart = mode.partition().parts() > 1;
  }

  void write() {
    planBodies();
    int entry = isPart ? out.newInt() : 0;
    out.declareInputs(variant);
    Counters counters = new Counters(out, allocatesInLoop);
    counters.acquire();
    Jumps jumps = new Jumps(out, mode, part);
    Exits exits = new Exits(out, counters, unit, isPart, outputsWithHoles, reusesOldCells);
    CellWriter cells = new CellWriter(out, counters, reusesLists);
    GuardWriter guards = new GuardWriter(out, mode, quickFlow, jumps, exits, cells, counters);
    int frameBytes = FRAME_BYTES + REGISTER_BYTES * (registers + 2 * variant.outputCount());
    BodyWriter bodies = new BodyWriter(out, variant, exits, cells, counters, start, frameBytes);
    if (isPart) {
      enterPart(entry, jumps, counters, exits);
    } else {
      enter(counters, exits);
    }
    List<Instruction> instructions = shape.procedure().instructions();
    for (int index = mode.partition().start(part); index < mode.partition().end(part); index++) {
      jumps.placeIfTarget(index);
      Facts facts = quickFlow == null ? shape.factsAt(index) : quickFlow.factsAt(index);
      if (facts != null && instructions.get(index).opcode() == Opcode.COMMIT) {
        commit(index, facts, exits, bodies);
      } else if (facts != null) {
        guards.write(index, facts);
      }
    }
    if (isPart) {
      jumps.writeJumpsToOtherParts(exits);
    }
    if (delegates()) {
      writeDelegation(counters, frameBytes);
    }
    guards.writeMisses();
    exits.writeEpilog(2 * frameBytes, quickFlow != null);
  }

  private void planBodies() {
    registers = shape.procedure().registers();
    calls = delegates();
    for (int index = mode.partition().start(part); index < mode.partition().end(part); index++) {
      if (shape.hasBodyAt(index)) {
        Plan plan = out.target.planner.plan(mode, variant, index);
        plansByCommit.put(index, plan);
        registers = Math.max(registers, plan.registers());
        note(plan);
      }
    }
  }

  private void note(Plan plan) {
    boolean planCalls = false;
    for (Step step : plan.steps()) {
      planCalls |= step instanceof Step.Call;
      reusesOldCells |=
          step instanceof Step.Build build
              && CellWriter.reuses(build, reusesLists)
              && !build.mayStorePointer();
      if (step instanceof Step.Loop loop) {
        allocatesInLoop |= !planCalls && plan.wordsBeforeCalls() > 0;
        for (Step.Hole hole : loop.holes()) {
          outputsWithHoles.set(hole.output());
        }
      }
    }
    calls |= planCalls;
  }

  private void enter(Counters counters, Exits exits) {
    exits.writeProlog();
    if (unit.isFallback()) {
      out.countCalmRounds();
    }
    if (quickFlow == null) {
      Label again = new Label();
      out.jump(GOTO, again);
      out.place(exits.retry);
      counters.returnFuel();
      out.place(again);
      // Makes the retry a loop of its own, around the hot one.
      out.op(NOP);
    }
    out.place(start);
    counters.takeFuel(calls, exits.giveUp);
  }

  private void enterPart(int entry, Jumps jumps, Counters counters, Exits exits) {
    for (int argument = 0; argument < variant.predicate().arity(); argument++) {
      out.loadElement("arguments", argument);
      out.store(argument);
    }
    counters.takeFuel(true, exits.giveUp);
    out.local(ILOAD, entry);
    jumps.writeEntrySwitch();
  }

  private void commit(int index, Facts facts, Exits exits, BodyWriter bodies) {
    Plan plan = plansByCommit.get(index);
    if (plan == null) {
      out.jump(GOTO, exits.leaveToEmulator);
      return;
    }
    if (facts.mayBeBlocked()) {
      Label sound = new Label();
      out.jumpOnBlockers(IFEQ, sound);
      out.callWithContext(Context.class, "forgetBlockers");
      out.jump(IFEQ, exits.leaveToEmulator);
      out.place(sound);
    }
    if (delegates() && shape.hasGoalsAt(index)) {
      tryDelegation();
    }

    bodies.write(plan);
  }

  private boolean delegates() {
    return variant.outputs() == 0
        && (mode.mayBindWatchedAfterwards() || mode.mayBindUnwatchedAfterwards());
  }

  private void tryDelegation() {
    Label declined = new Label();
    int earlierOutputs = 0;
    for (long rest = mode.returnable(); rest != 0; rest &= rest - 1) {
      out.context();
      out.load(Long.numberOfTrailingZeros(rest));
      if (mode.mayBindWatchedAfterwards()) {
        out.call(Delegation.class, "delayWatched");
      } else {
        out.number(earlierOutputs++);
        out.call(Delegation.class, "delayUnwatched");
      }
      out.jump(IFEQ, declined);
    }
    out.jump(GOTO, delegate);
    out.place(declined);
  }

  /** The variant that returns all outputs runs the guard again, and then the clause. */
  private void writeDelegation(Counters counters, int frameBytes) {
    Variant returning = new Variant(variant.predicate(), mode.returnable());
    int site = out.target.sites.addUnification(shape.procedure().position());
    out.place(delegate);
    counters.returnFuel();
    counters.release();
    out.context();
    out.context();
    out.stackBytesBelow(frameBytes);
    out.loadInputs(returning);
    out.call(returning);
    out.number(returning.outputCount());
    out.number(site);
    out.call(Delegation.class, "bind");
    out.op(RETURN);
  }
}
