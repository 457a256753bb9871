package dev.clp.kl1.deadlock;

import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.shoen.Shoen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Stuck goals that are alike, of which one is shown. */
final class Group {
  /**
   * @param arguments a bit for each of the first arguments that is itself waited for
   */
  record Key(Shoen shoen, GoalKind kind, long arguments) {
    static final Comparator<Key> ORDER =
        Comparator.comparingInt((Key key) -> StuckGoals.rankOf(key.kind()))
            .thenComparingLong(Key::arguments)
            .thenComparingLong(key -> key.shoen().number());
  }

  private static final int MAX_CANDIDATES = 8;

  final Key key;
  private final List<Wait> candidates = new ArrayList<>();
  private long count;

  Group(Key key) {
    this.key = key;
  }

  void add(Supplier<Wait> description) {
    if (++count <= MAX_CANDIDATES) {
      candidates.add(description.get());
    }
  }

  long count() {
    return count;
  }

  /** That with the least text, since the order in which goals are found depends on collections. */
  Wait shown() {
    return Collections.min(candidates, Comparator.comparing(wait -> wait.goal().get()));
  }

  /** Whether the goals have been discarded with their shoen. */
  boolean isAborted() {
    return key.shoen().hasEnded();
  }
}
