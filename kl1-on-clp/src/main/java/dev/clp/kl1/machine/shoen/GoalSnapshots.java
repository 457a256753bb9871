package dev.clp.kl1.machine.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.PriorityLevels;
import dev.clp.kl1.machine.goal.ReadyGoals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Lists, between goals, those that are ready or suspended. */
public record GoalSnapshots(
    GoalRecords records, ReadyGoals ready, PriorityLevels backQueues, Contexts contexts) {
  /** A goal, with black arguments that are valid until the time slice ends. */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
  public record Snapshot(GoalKind kind, long[] arguments, long priority, Shoen shoen, int marks) {}

  /** Blackens the arguments of every goal, so that parts of a snapshot may be kept. */
  public void shareArguments() {
    records.forEach(records::blackenArguments);
  }

  /** The first ready goals in their order, but none that a shoen is holding. */
  public List<Snapshot> ready(int max) {
    List<Snapshot> goals = new ArrayList<>();
    ready.forEachLevel(
        (priority, stack) -> {
          addChain(stack, priority, max, goals);
          if (goals.size() < max) {
            int start = goals.size();
            addChain(backQueues.peek(priority), priority, Integer.MAX_VALUE, goals);
            Collections.reverse(goals.subList(start, goals.size()));
          }
        });
    return List.copyOf(goals.subList(0, Math.min(max, goals.size())));
  }

  /** The suspended goals that no collection has found hopeless, in the order of the heap. */
  public List<Snapshot> suspended() {
    shareArguments();
    List<Snapshot> goals = new ArrayList<>();
    records.forEach(
        goal -> {
          long word = records.contextWord(goal);
          // A record that has been given up holds a marker in the place of its word.
          if (Words.isInteger(word) && contexts.isWaiting(word)) {
            goals.add(snapshot(goal, ContextWords.priorityOf(word)));
          }
        });
    return goals;
  }

  private void addChain(long first, long priority, int max, List<Snapshot> goals) {
    for (long goal = first; goal != Words.NIL && goals.size() < max; goal = records.link(goal)) {
      if (!contexts.isDead(records.contextWord(goal))) {
        goals.add(snapshot(goal, priority));
      }
    }
  }

  private Snapshot snapshot(long goal, long plainPriority) {
    GoalKind kind = records.kindOf(goal);
    long[] arguments = Arrays.stream(records.argumentsOf(goal)).map(Words::black).toArray();
    GoalContext context = contexts.find(records.contextWord(goal));
    return context == null
        ? new Snapshot(kind, arguments, plainPriority, contexts.root(), 0)
        : new Snapshot(kind, arguments, context.priority(), context.shoen, context.marks);
  }
}
