package dev.clp.kl1.compiler.read;

import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.TermFold;
import java.util.List;

/**
 * Refuses a clause that would expand out of all proportion to its text, before any of that work is
 * done. A body is copied for each alternative of its guard, at every level of conditionals, so the
 * growth can be exponential. And each level searches all those within it for their variables.
 */
final class ExpansionLimits {
  private static final int MAX_ALTERNATIVES = 10_000;
  private static final int MAX_COPIED_TERMS = 10_000_000;
  private static final int MAX_CONDITIONAL_DEPTH = 3_000;

  /**
   * What some goals amount to. Counts that multiply are doubles, which cannot wrap round.
   *
   * @param written the terms in their text
   * @param alternatives as a guard, the clauses that they give
   * @param inGuards the terms in the guards of all those clauses
   * @param inBody as a body, the terms that they expand to
   * @param depth the levels of goals within them that become predicates of their own
   */
  private record Size(
      long written, double alternatives, double inGuards, double inBody, int depth) {}

  private ExpansionLimits() {}

  static void check(Node head, Node guard, Node body) {
    Size tests = sizeOf(guard);
    Size goals = sizeOf(body);
    double headCopies = (tests.alternatives() - 1) * head.subterms().size();
    checkCopies(
        headCopies + expanded(guard, tests, goals) - tests.written() - goals.written(), head);
  }

  private static Size sizeOf(Node goals) {
    return TermFold.fold(goals, ExpansionLimits::isConnective, ExpansionLimits::combine);
  }

  private static boolean isConnective(Node node) {
    return isControl(node) || node.is("@", 2) || node.is(":", 2);
  }

  private static boolean isControl(Node node) {
    return node.is(",", 2) || node.is(";", 2) || node.is("->", 2);
  }

  private static Size combine(Node node, List<Size> parts) {
    if (parts.isEmpty()) {
      int terms = node.subterms().size();
      return new Size(terms, 1, terms, terms, 0);
    }
    Size left = parts.get(0);
    Size right = parts.get(1);
    long written = left.written() + right.written();
    double inBody = left.inBody() + right.inBody();
    int depth = Math.max(left.depth(), right.depth());
    if (node.is(",", 2)) {
      double inGuards =
          left.inGuards() * right.alternatives() + right.inGuards() * left.alternatives();
      return new Size(written, left.alternatives() * right.alternatives(), inGuards, inBody, depth);
    }
    if (node.is(";", 2)) {
      double alternatives = left.alternatives() + right.alternatives();
      return new Size(written, alternatives, left.inGuards() + right.inGuards(), inBody, depth);
    }
    if (node.is("->", 2)) {
      inBody = expanded(node.argument(0), left, right);
      checkCopies(inBody - written, node);
    }
    boolean isLifted = node.is("->", 2) || (node.is("@", 2) && node.argument(0).is(",", 2));
    if (isLifted && ++depth > MAX_CONDITIONAL_DEPTH) {
      throw node.error("conditionals are nested more than " + MAX_CONDITIONAL_DEPTH + " deep");
    }
    return new Size(written, 1, (double) written, inBody, depth);
  }

  private static double expanded(Node guard, Size tests, Size goals) {
    if (tests.alternatives() > MAX_ALTERNATIVES) {
      throw guard.error(
          "this guard has more than " + MAX_ALTERNATIVES + " combinations of alternatives");
    }
    return tests.inGuards() + tests.alternatives() * goals.inBody();
  }

  private static void checkCopies(double terms, Node place) {
    if (terms > MAX_COPIED_TERMS) {
      throw place.error(
          "the alternatives of the guards here would copy more than "
              + MAX_COPIED_TERMS
              + " terms; move the body into a predicate of its own");
    }
  }
}
