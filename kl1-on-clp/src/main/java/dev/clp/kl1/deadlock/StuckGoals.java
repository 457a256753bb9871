package dev.clp.kl1.deadlock;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Goals that were found to wait for ever at one time, and the variables they wait for. There may be
 * millions, so they are kept as sorted words. Valid until the time slice ends.
 */
final class StuckGoals {
  /** Above the number of any kind. */
  private static final int WITHOUT_SOURCE = 1 << 24;

  private final WaitingGoals goals;

  /** Pairs of a goal's address and a variable's. */
  private final long[] waits;

  /** Pairs of a rank and a goal's address. */
  private final long[] ranked;

  /** Black pointers. */
  private final long[] variables;

  /** The waiters of variables that nothing can bind, but for those that may wait for ever. */
  StuckGoals(WaitingGoals goals, LongStream unbound) {
    this.goals = goals;
    this.variables = sortedSet(unbound.map(Words::black));
    LongStream.Builder pairs = LongStream.builder();
    for (long variable : variables) {
      goals.forEachWaiter(
          variable,
          goal -> {
            if (goals.mustBeWoken(goal)) {
              pairs.add(pair(Words.address(goal), Words.address(variable)));
            }
          });
    }
    this.waits = sortedSet(pairs.build());
    this.ranked = sortedSet(Arrays.stream(waits).map(wait -> rankedGoal(firstOf(wait))));
  }

  /** The order of reports: that of the source, with the library's processes last. */
  static int rankOf(GoalKind kind) {
    return kind.number() + (kind.description().position() == null ? WITHOUT_SOURCE : 0);
  }

  int size() {
    return ranked.length;
  }

  /** The goals by rank, and then by age. */
  long goal(int index) {
    return goals.records().at((int) ranked[index]);
  }

  boolean isWaitedFor(long variable) {
    return Arrays.binarySearch(variables, Words.black(variable)) >= 0;
  }

  /** Whether a goal, or NIL, is one of these and waits for a variable. */
  boolean waitsFor(long goal, long variable) {
    return goal != Words.NIL
        && Arrays.binarySearch(waits, pair(Words.address(goal), Words.address(variable))) >= 0;
  }

  private long rankedGoal(int address) {
    return pair(rankOf(goals.kindOf(goals.records().at(address))), address);
  }

  private static long pair(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  private static int firstOf(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }

  /** {@link LongStream#distinct} would box each word. */
  private static long[] sortedSet(LongStream stream) {
    long[] words = stream.toArray();
    Arrays.sort(words);
    int size = 0;
    for (long word : words) {
      if (size == 0 || words[size - 1] != word) {
        words[size++] = word;
      }
    }
    return size == words.length ? words : Arrays.copyOf(words, size);
  }
}
