package dev.clp.kl1.machine.goal;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Anchors;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The ready stacks of all priorities but the running one. A stack here is empty only if a
 * collection has found all its goals dead.
 */
final class PriorityLevels {
  /** Below every priority. */
  static final long NONE = -1;

  private final GoalRecords records;
  private final Anchors anchors;
  private final NavigableMap<Long, Integer> slotsByPriority = new TreeMap<>();
  private long highest = NONE;

  PriorityLevels(GoalRecords records, Anchors anchors) {
    this.records = records;
    this.anchors = anchors;
  }

  long highest() {
    return highest;
  }

  void push(long priority, long goal) {
    Integer slot = slotsByPriority.get(priority);
    if (slot == null) {
      records.setLink(goal, Words.NIL);
      add(priority, goal);
    } else {
      records.setLink(goal, anchors.get(slot));
      anchors.set(slot, goal);
    }
  }

  /** Adds the stack of a priority that has none here. */
  void add(long priority, long stack) {
    slotsByPriority.put(priority, anchors.hold(stack));
    highest = Math.max(highest, priority);
  }

  /** Visits each priority and its stack, the highest first. */
  void forEach(BiConsumer<Long, Long> visitor) {
    slotsByPriority
        .descendingMap()
        .forEach((priority, slot) -> visitor.accept(priority, anchors.get(slot)));
  }

  long removeHighest() {
    int slot = requireNonNull(slotsByPriority.remove(highest));
    highest = slotsByPriority.isEmpty() ? NONE : slotsByPriority.lastKey();
    return anchors.release(slot);
  }
}
