package dev.clp.kl1.machine.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.term.Anchors;
import java.util.HashMap;
import java.util.Map;

/**
 * For each priority, the goals that were sent to the back. They count as lying under its ready
 * stack, whose bottom could not be reached in constant time, and move there when it is empty.
 *
 * <p>A queue is kept latest first and turned round when it is taken, so that it is a plain chain
 * from which a collection may drop any dead goal.
 */
final class BackQueues {
  private final GoalRecords records;
  private final Anchors anchors;
  private final Map<Long, Integer> slotsByPriority = new HashMap<>();

  BackQueues(GoalRecords records, Anchors anchors) {
    this.records = records;
    this.anchors = anchors;
  }

  void add(long priority, long goal) {
    int slot = slotsByPriority.computeIfAbsent(priority, unused -> anchors.hold(Words.NIL));
    records.setLink(goal, anchors.get(slot));
    anchors.set(slot, goal);
  }

  /** The chain of a priority, latest first, or NIL. */
  long peek(long priority) {
    Integer slot = slotsByPriority.get(priority);
    return slot == null ? Words.NIL : anchors.get(slot);
  }

  /** Removes the goals of a priority and returns them as a stack, the earliest on top. */
  long take(long priority) {
    Integer slot = slotsByPriority.isEmpty() ? null : slotsByPriority.remove(priority);
    long stack = Words.NIL;
    for (long goal = slot == null ? Words.NIL : anchors.release(slot); goal != Words.NIL; ) {
      long next = records.link(goal);
      records.setLink(goal, stack);
      stack = goal;
      goal = next;
    }
    return stack;
  }

  void clear() {
    slotsByPriority.values().forEach(anchors::release);
    slotsByPriority.clear();
  }
}
