package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/**
 * Unlinks the records of aborted shoen during a whole-heap collection. Nothing lists suspended
 * goals, so this is what frees one that waits for a variable which stays alive and unbound.
 */
final class DeadGoals {
  private final Memory memory;
  private final Contexts contexts;

  DeadGoals(Memory memory, Contexts contexts) {
    this.memory = memory;
    this.contexts = contexts;
  }

  /**
   * The first of a chain of goals and hooks that is not a dead goal; any other word as it is. A
   * goal that a ticket holds has no successor, so the ticket is left empty.
   */
  long skip(long word) {
    long[] words = memory.words();
    long rest = word;
    while (Words.isTermBlock(rest)
        && Words.pointsInto(rest, memory.area())
        && isDeadGoal(words, Words.address(rest))) {
      rest = words[Words.address(rest) + 1 + Scheduler.LINK];
    }
    return rest;
  }

  private boolean isDeadGoal(long[] words, int address) {
    if (!Words.isTermHeader(words[address]) || !Terms.isGoal(words[address])) {
      return false;
    }
    long context = words[address + 1 + Scheduler.CONTEXT];
    return Words.isInteger(context) && contexts.isDead(context);
  }
}
