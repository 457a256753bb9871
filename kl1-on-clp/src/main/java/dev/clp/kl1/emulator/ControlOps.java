package dev.clp.kl1.emulator;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.mrb.Ledger;
import java.util.Arrays;

/** The instructions that make goals and pass from one to the next. */
final class ControlOps {
  private ControlOps() {}

  static final class Enqueue extends Op {
    private final GoalKind callee;
    private final int[] arguments;
    private final Op next;

    Enqueue(GoalKind callee, int[] arguments, Op next) {
      this.callee = callee;
      this.arguments = arguments;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.scheduler.push(callee, x, arguments);
      return next.run(emulator, x);
    }
  }

  /**
   * A call, with the moves that come before it: sources and targets in turn. The first few are
   * fields, since entering a loop costs more than they do.
   */
  static final class Execute extends Op {
    private static final int MOVES_IN_FIELDS = 3;

    private final GoalKind callee;
    private final int calleeNumber;
    private final int reductions;
    private final int moveCount;
    private final int[] moves;
    private final int firstSource;
    private final int firstTarget;
    private final int secondSource;
    private final int secondTarget;
    private final int thirdSource;
    private final int thirdTarget;

    Execute(GoalKind callee, int[] moves, int reductions) {
      this.callee = callee;
      this.calleeNumber = callee.number();
      this.reductions = reductions;
      this.moveCount = moves.length / 2;
      // The padding moves register 0 onto itself.
      this.moves = Arrays.copyOf(moves, Math.max(moves.length, 2 * MOVES_IN_FIELDS));
      this.firstSource = this.moves[0];
      this.firstTarget = this.moves[1];
      this.secondSource = this.moves[2];
      this.secondTarget = this.moves[3];
      this.thirdSource = this.moves[4];
      this.thirdTarget = this.moves[5];
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[firstTarget] = x[firstSource];
      x[secondTarget] = x[secondSource];
      if (moveCount >= MOVES_IN_FIELDS) {
        x[thirdTarget] = x[thirdSource];
        for (int i = 2 * MOVES_IN_FIELDS; i < moves.length; i += 2) {
          x[moves[i + 1]] = x[moves[i]];
        }
      }
      emulator.endClause(reductions);
      if (emulator.handsOver(calleeNumber)
          || emulator.ready.mustYield(1)
          || emulator.machine.isSliceOver()
          || emulator.reductions.isAtLimit()) {
        emulator.scheduler.push(callee, x);
        return emulator.nextGoal();
      }
      return emulator.entryOf(calleeNumber);
    }
  }

  static final class Proceed extends Op {
    private final int reductions;

    Proceed(int reductions) {
      this.reductions = reductions;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.endClause(reductions);
      return emulator.nextGoal();
    }
  }

  static final class Otherwise extends Op {
    private final Op suspend;
    private final Op next;

    Otherwise(Op suspend, Op next) {
      this.suspend = suspend;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      return !emulator.blockers.isEmpty() ? suspend : next.run(emulator, x);
    }
  }

  static final class Suspend extends Op {
    private final GoalKind kind;

    Suspend(GoalKind kind) {
      this.kind = kind;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!emulator.blockers.isEmpty()) {
        if (emulator.observer != null) {
          emulator.observer.beforeSuspension();
        }
        emulator.scheduler.suspendOnBlockers(kind, x);
      } else {
        emulator.failures.noClauseMatches(kind, x);
      }
      return emulator.nextGoal();
    }
  }

  /** The whole code of a goal that is written in Java. */
  static final class RunNative extends Op {
    private final GoalKind kind;
    private final NativeGoal code;

    RunNative(GoalKind kind, NativeGoal code) {
      this.kind = kind;
      this.code = code;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      for (int argument = 0; argument < kind.arity(); argument++) {
        emulator.settle(argument);
      }
      code.run(kind, x);
      return emulator.nextGoal();
    }
  }

  /** Counts the instructions that the next op stands for. */
  static final class Count extends Op {
    private final Ledger ledger;
    private final Opcode[] opcodes;
    private final Op next;

    Count(Ledger ledger, Opcode[] opcodes, Op next) {
      this.ledger = ledger;
      this.opcodes = opcodes;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      for (Opcode opcode : opcodes) {
        ledger.noteInstruction(opcode);
      }
      return next;
    }
  }

  /** Empties the Java stack in the middle of a long clause. */
  static final class Unwind extends Op {
    private final Op next;

    Unwind(Op next) {
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      return next;
    }
  }

  /** Stands for the next instruction when the time slice ends. */
  static final class Stop extends Op {
    @Override
    Op run(Emulator emulator, long[] x) {
      return this;
    }
  }
}
