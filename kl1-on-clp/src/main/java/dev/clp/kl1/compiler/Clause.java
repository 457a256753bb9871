package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.Node;
import java.util.List;

/** A clause with its macros expanded and its conjunctions flattened. */
record Clause(Node head, List<Node> guard, List<Node> body, Separator separator) {
  /** What stands between a clause and the one before it. */
  enum Separator {
    NONE,
    ALTERNATIVELY,
    OTHERWISE;

    /** The separator that a term is, or {@link #NONE}. */
    static Separator of(Node term) {
      if (term.is("otherwise", 0)) {
        return OTHERWISE;
      }
      return term.is("alternatively", 0) ? ALTERNATIVELY : NONE;
    }
  }

  boolean followsOtherwise() {
    return separator == Separator.OTHERWISE;
  }
}
