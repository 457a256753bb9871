package dev.clp.kl1.debugger;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.syntax.Position;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Tells to which predicate of the source a kind of goal belongs. A conditional, and a built-in that
 * has to wait, belong to the predicate in whose clause they stand.
 */
final class Owners {
  private final Linkage linkage;
  private final Map<GoalKind, Optional<PredicateId>> known = new HashMap<>();

  Owners(Linkage linkage) {
    this.linkage = linkage;
  }

  /** Empty for the system's own goals, such as a merger or what starts the program. */
  Optional<PredicateId> of(GoalKind kind) {
    return known.computeIfAbsent(kind, this::find);
  }

  /** What to call a kind of goal that no predicate owns. Only the initial goal has a source. */
  static String nameOfUnowned(GoalKind kind) {
    return kind.description().position() == null ? kind.description().name() : "the initial goal";
  }

  /** Whether goals of a kind are calls of the predicate that owns them. */
  boolean isPredicate(GoalKind kind) {
    PredicateId id = linkage.machine().predicates().idOf(kind);
    return id != null && of(kind).equals(Optional.of(id));
  }

  private Optional<PredicateId> find(GoalKind kind) {
    PredicateId id = linkage.machine().predicates().idOf(kind);
    Position position = kind.description().position();
    if (Program.START.equals(id)) {
      return Optional.empty();
    } else if (position == null || (id != null && !id.isLifted())) {
      return Optional.ofNullable(id);
    }
    return linkage.program().enclosing(position).map(Procedure::id);
  }
}
