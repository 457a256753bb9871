package dev.clp.kl1.emulator;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.mrb.Ledger;
import java.util.Arrays;

/** The instructions that make goals and pass from one to the next. */
final class ControlOps {
  private static final int MOVES_IN_FIELDS = 3;

  private ControlOps() {}

  static Op enqueue(GoalKind callee, int[] arguments, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.scheduler.push(callee, x, arguments);
        return next.run(emulator, x);
      }
    };
  }

  /**
   * A call, with the moves that come before it: sources and targets in turn. The first few are
   * fields, since entering a loop costs more than they do.
   */
  static Op execute(GoalKind callee, int[] allMoves, int reductions) {
    int calleeNumber = callee.number();
    int moveCount = allMoves.length / 2;
    // The padding moves register 0 onto itself.
    int[] moves = Arrays.copyOf(allMoves, Math.max(allMoves.length, 2 * MOVES_IN_FIELDS));
    int firstSource = moves[0];
    int firstTarget = moves[1];
    int secondSource = moves[2];
    int secondTarget = moves[3];
    int thirdSource = moves[4];
    int thirdTarget = moves[5];
    final class Execute extends Op {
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
    return new Execute();
  }

  static Op proceed(int reductions) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.endClause(reductions);
        return emulator.nextGoal();
      }
    };
  }

  static Op otherwise(Op suspend, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        return !emulator.blockers.isEmpty() ? suspend : next.run(emulator, x);
      }
    };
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
  static Op count(Ledger ledger, Opcode[] opcodes, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        for (Opcode opcode : opcodes) {
          ledger.noteInstruction(opcode);
        }
        return next;
      }
    };
  }

  /** Empties the Java stack in the middle of a long clause. */
  static Op unwind(Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        return next;
      }
    };
  }

  /** Stands for the next instruction when the time slice ends. */
  static final class Stop extends Op {
    @Override
    Op run(Emulator emulator, long[] x) {
      return this;
    }
  }
}
