package dev.clp.kl1.machine.goal;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Anchors;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * A stack of goals for each of some priorities, such as the ready stacks of all but the running
 * one. A stack here is empty only if a collection has found all its goals dead.
 */
public final class PriorityLevels {
  /** Below every priority. */
  static final long NONE = -1;

  private final GoalRecords records;
  private final Anchors anchors;
  private final NavigableMap<Long, Integer> slotsByPriority = new TreeMap<>();
  private long highest = NONE;

  public PriorityLevels(GoalRecords records, Anchors anchors) {
    this.records = records;
    this.anchors = anchors;
  }

  long highest() {
    return highest;
  }

  public void push(long priority, long goal) {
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

  /** The stack of a priority, or NIL. */
  public long peek(long priority) {
    Integer slot = slotsByPriority.get(priority);
    return slot == null ? Words.NIL : anchors.get(slot);
  }

  /** Removes the stack of a priority and returns it, or NIL. */
  public long remove(long priority) {
    Integer slot = priority > highest ? null : slotsByPriority.remove(priority);
    highest = slotsByPriority.isEmpty() ? NONE : slotsByPriority.lastKey();
    return slot == null ? Words.NIL : anchors.release(slot);
  }

  public void clear() {
    while (highest != NONE) {
      remove(highest);
    }
  }
}
