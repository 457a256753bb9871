package dev.clp.kl1.machine.gc;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.shoen.Contexts;
import dev.clp.kl1.machine.shoen.ShoenTree;

/**
 * Unlinks the records of aborted shoen during a whole-heap collection. Nothing lists suspended
 * goals, so this is what frees one that waits for a variable which stays alive and unbound.
 */
public final class DeadGoals {
  private final long area;
  private final GoalRecords records;
  private final ShoenTree tree;
  private final Contexts contexts;

  public DeadGoals(long area, GoalRecords records, Contexts contexts, ShoenTree tree) {
    this.area = area;
    this.records = records;
    this.contexts = contexts;
    this.tree = tree;
  }

  boolean mayExist() {
    return tree.hasAborted();
  }

  /**
   * The first of a chain of goals and hooks that is not a dead goal; any other word as it is. A
   * goal that a ticket holds has no successor, so the ticket is left empty.
   */
  long skip(long word) {

    long rest = word;
    while (Words.isTermBlock(rest) && Words.pointsInto(rest, area) && isDeadGoal(rest)) {
      rest = records.link(rest);
    }
    return rest;
  }

  private boolean isDeadGoal(long block) {
    return records.isAt(Words.address(block))
        && Words.isInteger(records.contextWord(block))
        && contexts.isDead(records.contextWord(block));
  }
}
