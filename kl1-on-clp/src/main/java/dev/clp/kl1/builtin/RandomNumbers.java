package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.Messages;

/** Endless lists of random numbers, made on demand by the generator of C's {@code nrand48}. */
final class RandomNumbers implements NativeGoal {
  private static final int LIST = 0;
  private static final int RANGE = 1;
  private static final int STATE = 2;

  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long INCREMENT = 0xB;
  private static final long STATE_MASK = (1L << 48) - 1;
  private static final int DISCARDED_BITS = 17;

  private final Machine machine;
  private final Store store;
  private final GoalKind kind;

  RandomNumbers(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
    this.kind =
        new Failures(machine)
            .define(3, new GoalKind.Description("random_numbers", null, true), this);
    kind.markAsGenerator();
  }

  /** The seed's three 16-bit parts are swapped as in 64-bit KLIC, to give the same numbers. */
  long start(long range, long seed) {
    long state = ((seed & 0xFFFF) << 32) | (seed & 0xFFFF_0000L) | ((seed >> 32) & 0xFFFF);
    long list = Words.black(store.newVariable());
    machine.scheduler().suspendGenerator(kind, new long[] {list, range, state}, list);
    return list;
  }

  @Override
  public void run(GoalKind self, long[] arguments) {
    long list = store.deref(arguments[LIST]);
    if (list == Words.NIL) {
      return;
    }
    arguments[STATE] = (arguments[STATE] * MULTIPLIER + INCREMENT) & STATE_MASK;
    long tail = Words.black(store.newVariable());
    long cell = store.cons((arguments[STATE] >> DISCARDED_BITS) % arguments[RANGE], tail);
    if (!machine.unifier().unify(list, cell)) {
      throw new ProgramFailure(
          "random_numbers cannot give its list to " + Messages.term(store, list));
    }
    arguments[LIST] = store.deref(tail);
    if (Words.isVariable(arguments[LIST])) {
      machine.scheduler().suspendGenerator(kind, arguments, arguments[LIST]);
    } else {
      machine.scheduler().pause(kind, arguments);
    }
  }
}
