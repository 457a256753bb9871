package dev.clp.kl1.debugger;

import static java.util.Comparator.comparingInt;

import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.shoen.GoalSnapshots;
import dev.clp.kl1.machine.shoen.GoalSnapshots.Snapshot;
import dev.clp.kl1.machine.shoen.Shoen;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The lines that show the machine's goals and shoen. */
record Listings(Scheduler scheduler, GoalText text, GoalSnapshots snapshots) {
  /** Deeper shoen are indented no further, or the listing would grow with the depth's square. */
  private static final int MAX_INDENT = 40;

  private record Branch(Shoen shoen, int depth) {}

  List<String> ready(int max) {
    snapshots.shareArguments();
    List<Snapshot> goals = snapshots.ready(max + 1);
    List<String> lines = new ArrayList<>();
    long priority = ReadyGoals.INITIAL_PRIORITY;
    for (Snapshot goal : goals.subList(0, Math.min(max, goals.size()))) {
      if (goal.priority() != priority) {
        priority = goal.priority();
        lines.add(GoalText.priority(priority));
      }
      lines.add(text.line(Goal.of(goal)));
    }
    if (goals.size() > max) {
      lines.add("   and more");
    }
    return lines.isEmpty() ? List.of("no other goal is ready") : lines;
  }

  List<String> suspended(int max) {
    List<Snapshot> goals = new ArrayList<>(snapshots.suspended());
    goals.sort(comparingInt(goal -> goal.kind().number()));
    List<String> lines = new ArrayList<>();
    long[] listed = new long[scheduler.kinds().size()];
    for (Snapshot goal : goals.subList(0, Math.min(max, goals.size()))) {
      listed[goal.kind().number()]++;
      lines.add(text.line(Goal.of(goal)));
    }
    for (GoalKind kind : scheduler.kinds()) {
      long others = kind.waiting() - listed[kind.number()];
      if (others > 0) {
        lines.add("   " + others + " not shown of " + text.name(kind));
      }
    }
    return lines.isEmpty() ? List.of("no goal is suspended") : lines;
  }

  List<String> shoenTree() {
    List<String> lines = new ArrayList<>();
    Deque<Branch> pending = new ArrayDeque<>();
    pending.push(new Branch(scheduler.shoenTree().root(), 0));
    while (!pending.isEmpty()) {
      Branch branch = pending.pop();
      lines.add("  ".repeat(Math.min(branch.depth, MAX_INDENT)) + describe(branch.shoen));
      List<Shoen> children = branch.shoen.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(new Branch(children.get(i), branch.depth + 1));
      }
    }
    return lines;
  }

  private String describe(Shoen shoen) {
    String reductions = counted(scheduler.shoenTree().reductionsOf(shoen), "reduction");
    if (shoen.isRoot()) {
      return "root: " + reductions;
    }
    String state = shoen.isStopped() ? "stopped" : "started";
    String goals = counted(shoen.goals(), "goal");
    return "shoen " + shoen.number() + ": " + String.join(", ", state, goals, reductions);
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
