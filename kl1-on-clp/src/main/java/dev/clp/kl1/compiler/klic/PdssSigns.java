package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for terms that compile in both dialects but make sense only in PDSS's. They are no errors,
 * and most are mentioned only if the program fails.
 */
final class PdssSigns {
  private final Set<PredicateId> functors = new HashSet<>();
  private final Set<PredicateId> predicates = new HashSet<>();
  private final Map<PredicateId, Position> namedVectors = new LinkedHashMap<>();
  private @Nullable String first;
  private @Nullable Position firstAsciiMacro;

  void examine(Node clause, PredicateId predicate) {
    predicates.add(form(predicate.name(), predicate.arity()));
    for (Node node : clause.subterms()) {
      if (node instanceof Structure structure) {
        examine(structure);
      }
    }
  }

  /** A program that uses this macro tends to print nonsense rather than fail. */
  void warnOfAsciiMacro(List<String> warnings) {
    if (firstAsciiMacro != null) {
      warnings.add(firstAsciiMacro + ": warning: ascii# is a macro only in the PDSS dialect");
    }
  }

  /** A place and what PDSS makes of it. */
  Optional<String> sign() {
    namedVectors.forEach(
        (form, place) -> {
          if (functors.contains(form) && !predicates.contains(form)) {
            String name = Spelling.atom(form.name());
            note(place, "{" + name + ", ...} and " + name + "(...) are the same term only");
          }
        });
    return Optional.ofNullable(first);
  }

  /** A name and an arity as a key that is quick to hash even in a Java that has just started. */
  private static PredicateId form(String name, int arity) {
    return new PredicateId("", name, arity);
  }

  private void examine(Structure term) {
    if (term.is("#", 2) && term.argument(0).is("ascii", 0)) {
      firstAsciiMacro = firstAsciiMacro == null ? term.position() : firstAsciiMacro;
    } else if (term.is("-->", 2)) {
      note(term.position(), "--> makes a clause only");
    } else if (term.is("apply", 2) && term.argument(0).isVector()) {
      note(term.position(), "a vector names a predicate only");
    } else if (term.shape() == Node.Shape.FUNCTOR) {
      functors.add(form(term.name(), term.arity()));
    } else if (term.isVector() && term.arity() > 1 && term.argument(0) instanceof Node.Atom name) {
      namedVectors.putIfAbsent(form(name.name(), term.arity() - 1), term.position());
    }
  }

  private void note(Position place, String text) {
    if (first == null) {
      first = place + ": note: " + text;
    }
  }
}
