package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.NOP;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.jvm.plan.Facts;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.Plan;
import dev.clp.kl1.jvm.plan.QuickFlow;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.jvm.runtime.Delegation;
import net.bytebuddy.jar.asm.Label;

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
  private final Assembler out;
  private final Outline method;
  private final Mode mode;
  private final Label delegate = new Label();

  MethodWriter(Assembler out, Outline method) {
    this.out = out;
    this.method = method;
    this.mode = method.mode;
  }

  void write() {
    int entry = method.isPart ? out.newInt() : 0;
    out.declareInputs(method.variant);
    Counters counters = new Counters(out, method.allocatesInLoop);
    counters.acquire();
    Jumps jumps = new Jumps(out, method);
    Exits exits = new Exits(out, method, counters);
    CellWriter cells = new CellWriter(out, counters, method.reusesLists);
    GuardWriter guards = new GuardWriter(out, method, jumps, exits, cells, counters);
    BodyWriter bodies = new BodyWriter(out, method, exits, cells, counters);
    if (method.isPart) {
      enterPart(entry, jumps, counters, exits);
    } else {
      enter(counters, exits);
    }
    QuickFlow quickFlow = method.quickFlow;
    for (int index = method.start; index < method.end; index++) {
      jumps.placeIfTarget(index);
      Facts facts = quickFlow == null ? mode.shape.factsAt(index) : quickFlow.factsAt(index);
      if (facts != null && mode.shape.procedure().instruction(index).opcode() == Opcode.COMMIT) {
        commit(index, facts, exits, bodies);
      } else if (facts != null) {
        guards.write(index, facts);
      }
    }
    if (method.isPart) {
      jumps.writeJumpsToOtherParts(exits);
    }
    if (method.delegates) {
      writeDelegation(counters);
    }
    guards.writeMisses();
    exits.writeEpilog();
  }

  private void enter(Counters counters, Exits exits) {
    exits.writeProlog();
    if (method.unit.isFallback()) {
      out.countCalmRounds();
    }
    if (method.quickFlow == null) {
      Label again = new Label();
      out.jump(GOTO, again);
      out.place(exits.retry);
      counters.returnFuel();
      out.place(again);
      // Makes the retry a loop of its own, around the hot one.
      out.op(NOP);
    }
    out.place(exits.nextRound);
    counters.takeFuel(method.calls || method.delegates, exits.giveUp);
  }

  private void enterPart(int entry, Jumps jumps, Counters counters, Exits exits) {
    for (int argument = 0; argument < method.variant.predicate().arity(); argument++) {
      out.loadElement("arguments", argument);
      out.store(argument);
    }
    counters.takeFuel(true, exits.giveUp);
    out.local(ILOAD, entry);
    jumps.writeEntrySwitch();
  }

  private void commit(int index, Facts facts, Exits exits, BodyWriter bodies) {
    Plan plan = method.plansByCommit.get(index);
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
    if (method.delegates && mode.shape.hasGoalsAt(index)) {
      tryDelegation();
    }

    bodies.write(plan);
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
  private void writeDelegation(Counters counters) {
    Variant returning = new Variant(method.variant.predicate(), mode.returnable());
    int site = out.target.sites.addUnification(mode.shape.procedure().position());
    out.place(delegate);
    counters.returnFuel();
    counters.release();
    out.context();
    out.context();
    out.stackBytesBelow(method.frameBytes);
    out.loadInputs(returning);
    out.call(returning);
    out.number(returning.outputCount());
    out.number(site);
    out.call(Delegation.class, "bind");
    out.op(RETURN);
  }
}
