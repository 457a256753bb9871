package dev.clp.kl1.machine.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.term.Anchors;

/** The ready goals that a shoen keeps from running, since it is stopped or its budget is spent. */
final class HeldGoals {
  private final GoalRecords records;
  private final ReadyGoals ready;
  private final Anchors anchors;
  private final Contexts contexts;

  HeldGoals(GoalRecords records, ReadyGoals ready, Anchors anchors, Contexts contexts) {
    this.records = records;
    this.ready = ready;
    this.anchors = anchors;
    this.contexts = contexts;
  }

  /** Moves the next ready goal to a shoen. */
  void holdTop(Shoen holder) {
    long goal = ready.pop();
    if (holder.heldSlot == Anchors.NO_SLOT) {
      holder.heldSlot = anchors.hold(Words.NIL);
    }
    records.setLink(goal, anchors.get(holder.heldSlot));
    anchors.set(holder.heldSlot, goal);
  }

  /** Returns the goals that a shoen holds to the tops of their stacks, in their old order. */
  void release(Shoen holder) {
    for (long goal = take(holder); goal != Words.NIL; ) {
      long next = records.link(goal);
      GoalContext context = contexts.find(records.contextWord(goal));
      if (context != null) {
        ready.push(context.priority(), goal);
      }
      goal = next;
    }
  }

  /** Takes from a shoen the chain of goals that it holds. */
  long take(Shoen holder) {
    long chain = holder.heldSlot == Anchors.NO_SLOT ? Words.NIL : anchors.release(holder.heldSlot);
    holder.heldSlot = Anchors.NO_SLOT;
    return chain;
  }

  void dropDeadParkedGoals() {
    ready.dropParkedGoals(goal -> contexts.isDead(records.contextWord(goal)));
  }
}
