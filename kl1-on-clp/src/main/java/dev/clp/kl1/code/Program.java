package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Position;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Procedures, in source order, that call only each other and the library.
 *
 * @param warnings complete messages about what is legal but probably not meant
 * @param hidden the predicates that only their own module may call
 * @param signOfOtherDialect what in the source means something else in the other dialect, if any
 */
public record Program(
    List<Procedure> procedures,
    List<String> warnings,
    Dialect dialect,
    Set<PredicateId> hidden,
    Optional<String> signOfOtherDialect) {
  /** The procedure that calls the initial goal. It is no user predicate and does not commit. */
  public static final PredicateId START = new PredicateId("kl1", "$start", 0);

  /** Whether a predicate, if it exists, may be called by name from outside its module. */
  public boolean isPublic(PredicateId id) {
    return !hidden.contains(id);
  }

  /** The predicate in whose clauses a place lies. Those that the compiler made do not count. */
  public Optional<Procedure> enclosing(Position place) {
    Procedure found = null;
    for (Procedure procedure : procedures) {
      Position start = procedure.position();
      if (start.source().equals(place.source())
          && start.offset() <= place.offset()
          && !procedure.id().isInternal()) {
        found = procedure;
      }
    }
    return Optional.ofNullable(found);
  }
}
