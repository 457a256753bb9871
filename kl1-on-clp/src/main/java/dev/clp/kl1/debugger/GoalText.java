package dev.clp.kl1.debugger;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.syntax.Spelling;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes goals for the trace and its listings. */
record GoalText(Owners owners, Selection selection, TermText terms) {
  /** How much of a term a line of the trace shows. */
  static final int SHORT_BYTES = 60;

  /** How much {@code print} shows. */
  static final int LONG_BYTES = 10_000;

  /** Priorities so near the initial one are told by their distance from it. */
  private static final long NEAR = 1_000_000;

  static String priority(long priority) {
    long below = ReadyGoals.INITIAL_PRIORITY - priority;
    if (below == 0) {
      return "priority initial";
    }
    return "priority " + (below < NEAR ? "initial" + (below < 0 ? "+" : "") + -below : priority);
  }

  /** Two columns of spy flags, the goal, and its shoen if it is in one. */
  String line(Goal goal) {
    String flags = (selection.isCodeSpied(goal) ? "*" : " ") + (goal.has(Goal.SPIED) ? "$" : " ");
    String shoen = goal.shoen().isRoot() ? "" : "  [shoen " + goal.shoen().number() + "]";
    return flags + " " + of(goal, SHORT_BYTES) + shoen;
  }

  String of(Goal goal, int maxBytesOfArgument) {
    GoalKind kind = goal.kind();
    Optional<PredicateId> owner = owners.of(kind);
    if (owner.isEmpty()) {
      // The system's own goals hold records that are no terms.
      return name(kind);
    }
    StringJoiner arguments = new StringJoiner(",", "(", ")").setEmptyValue("");
    for (long argument : goal.arguments()) {
      arguments.add(terms.of(argument, maxBytesOfArgument));
    }
    PredicateId id = owner.get();
    return owners.isPredicate(kind)
        ? Spelling.atom(id.module()) + ":" + Spelling.atom(id.name()) + arguments
        : part(kind) + arguments + " in " + id;
  }

  /** What a kind of goal is called where there are no arguments to show. */
  String name(GoalKind kind) {
    return owners
        .of(kind)
        .map(owner -> owners.isPredicate(kind) ? owner.toString() : part(kind) + " in " + owner)
        .orElse(Owners.nameOfUnowned(kind));
  }

  /** The built-in, or the conditional, that a kind of goal is of its predicate. */
  private static String part(GoalKind kind) {
    String name = kind.description().name();
    return kind.nativeCode() == null ? "conditional" : name.substring(0, name.indexOf(' '));
  }
}
