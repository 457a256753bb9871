package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Position;
import java.util.List;
import java.util.Optional;

/**
 * Procedures, in source order, that call only each other and the library.
 *
 * @param warnings complete messages about what is legal but probably not meant
 */
public record Program(List<Procedure> procedures, List<String> warnings, Dialect dialect) {
  /** The procedure that calls the initial goal. It is no user predicate and does not commit. */
  public static final PredicateId START = new PredicateId("kl1", "$start", 0);

  /** The predicate in whose clauses a place lies. Those that the compiler made do not count. */
  public Optional<Procedure> enclosing(Position place) {
    Procedure found = null;
    for (Procedure procedure : procedures) {
      Position start = procedure.position();
      if (start.source().equals(place.source())
          && start.offset() <= place.offset()
          && !procedure.id().name().startsWith("$")) {
        found = procedure;
      }
    }
    return Optional.ofNullable(found);
  }
}
