package dev.clp.kl1.debugger;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which goals the user wants to see (Hirano et al., section 3.2). A goal is traced if both its code
 * and its ancestry are, and spying narrows that down.
 */
final class Selection {
  /** What must be spied on for a goal to count as spied. */
  enum Spying {
    CODE,
    GOAL,
    EITHER,
    BOTH
  }

  final Set<String> tracedModules = new TreeSet<>();
  final Set<PredicateId> spiedPredicates = new LinkedHashSet<>();
  final Set<Event> events = EnumSet.allOf(Event.class);
  Spying spying = Spying.EITHER;

  private final Owners owners;

  Selection(Owners owners) {
    this.owners = owners;
  }

  boolean isTraced(GoalKind kind, int marks) {
    return (marks & Goal.UNTRACED) == 0
        && owners.of(kind).filter(owner -> tracedModules.contains(owner.module())).isPresent();
  }

  boolean isCodeSpied(Goal goal) {
    return owners.of(goal.kind()).filter(spiedPredicates::contains).isPresent();
  }

  boolean isSpied(Goal goal) {
    return switch (spying) {
      case CODE -> isCodeSpied(goal);
      case GOAL -> goal.has(Goal.SPIED);
      case EITHER -> isCodeSpied(goal) || goal.has(Goal.SPIED);
      case BOTH -> isCodeSpied(goal) && goal.has(Goal.SPIED);
    };
  }
}
