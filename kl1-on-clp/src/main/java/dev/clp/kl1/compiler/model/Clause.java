package dev.clp.kl1.compiler.model;

import dev.clp.kl1.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A clause with its macros expanded and its conjunctions flattened. */
public record Clause(Node head, List<Node> guard, List<Node> body, Separator separator) {
  /** What stands between a clause and the one before it. */
  public enum Separator {
    NONE,
    ALTERNATIVELY,
    OTHERWISE;

    /** The separator that a term is, or {@link #NONE}. */
    public static Separator of(Node term) {
      if (term.is("otherwise", 0)) {
        return OTHERWISE;
      }
      return term.is("alternatively", 0) ? ALTERNATIVELY : NONE;
    }
  }

  /** Applies an ordering to each stretch of clauses between separators, which stay in place. */
  public static List<Clause> reorder(List<Clause> clauses, UnaryOperator<List<Clause>> ordering) {
    List<Clause> ordered = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= clauses.size(); end++) {
      if (end < clauses.size() && clauses.get(end).separator == Separator.NONE) {
        continue;
      }
      List<Clause> group = clauses.subList(start, end);
      Separator before = group.get(0).separator;
      for (Clause clause : group.size() == 1 ? group : ordering.apply(group)) {
        ordered.add(new Clause(clause.head, clause.guard, clause.body, before));
        before = Separator.NONE;
      }
      start = end;
    }
    return ordered;
  }

  public boolean followsOtherwise() {
    return separator == Separator.OTHERWISE;
  }
}
