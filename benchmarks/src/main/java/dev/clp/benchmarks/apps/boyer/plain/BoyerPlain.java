package dev.clp.benchmarks.apps.boyer.plain;

import org.jspecify.annotations.Nullable;

/** Rewrites a formula to nested conditionals and proves it a tautology, SIZE times. */
@SuppressWarnings("ReferenceEquality") // Symbols are interned.
public class BoyerPlain {
  static final String RULES =
      """
      ((and ?p ?q) (if ?p (if ?q (t) (f)) (f)))
      ((or ?p ?q) (if ?p (t) (if ?q (t) (f))))
      ((not ?p) (if ?p (f) (t)))
      ((implies ?p ?q) (if ?p (if ?q (t) (f)) (t)))
      ((if (if ?a ?b ?c) ?d ?e) (if ?a (if ?b ?d ?e) (if ?c ?d ?e)))
      ((plus (plus ?x ?y) ?z) (plus ?x (plus ?y ?z)))
      ((times ?x (plus ?y ?z)) (plus (times ?x ?y) (times ?x ?z)))
      ((times (times ?x ?y) ?z) (times ?x (times ?y ?z)))
      ((append (append ?x ?y) ?z) (append ?x (append ?y ?z)))
      ((reverse (append ?a ?b)) (append (reverse ?b) (reverse ?a)))
      ((member ?x (append ?a ?b)) (or (member ?x ?a) (member ?x ?b)))
      """;
  static final String GOAL =
      """
      (implies (and (implies %1$s %2$s)
                    (and (implies %2$s %3$s) (and (implies %3$s %4$s) (implies %4$s %5$s))))
               (implies %1$s %5$s))
      """
          .formatted(
              "(g (plus (plus a b) (plus c (zero))))",
              "(g (times (times a b) (plus c d)))",
              "(g (reverse (append (append a b) c)))",
              "(member a (append b c))",
              "(lessp a b)");
  static final Symbol IF = Symbol.of("if");
  static final Symbol TRUE = Symbol.of("t");
  static final Symbol FALSE = Symbol.of("f");

  record Assumed(Expression term, @Nullable Assumed next) {}

  public static void main(String[] args) {
    long sum = 0;
    Rewriter rewriter = new Rewriter(new Parser(RULES).rules());
    Expression goal = new Parser(GOAL).term();
    for (int round = Integer.parseInt(args[0]); round > 0; round--) {
      Expression rewritten = rewriter.build(goal, Bindings.EMPTY);
      sum += isTautology(rewritten, null, null) ? 1 : 0;
      if (round == 1) {
        sum += Matcher.size(rewritten);
      }
    }
    System.out.println(sum);
  }

  static boolean hasValue(Expression term, Symbol value, @Nullable Assumed assumed) {
    if (term instanceof Call call && call.head() == value) {
      return true;
    }
    for (; assumed != null; assumed = assumed.next) {
      if (assumed.term.equals(term)) {
        return true;
      }
    }
    return false;
  }

  static boolean isTautology(
      Expression term, @Nullable Assumed truths, @Nullable Assumed falsehoods) {
    if (hasValue(term, TRUE, truths)) {
      return true;
    }
    if (hasValue(term, FALSE, falsehoods) || !(term instanceof Call call) || call.head() != IF) {
      return false;
    }
    Expression test = call.arguments().get(0);
    Expression then = call.arguments().get(1);
    Expression otherwise = call.arguments().get(2);
    return hasValue(test, TRUE, truths)
        ? isTautology(then, truths, falsehoods)
        : hasValue(test, FALSE, falsehoods)
            ? isTautology(otherwise, truths, falsehoods)
            : isTautology(then, new Assumed(test, truths), falsehoods)
                && isTautology(otherwise, truths, new Assumed(test, falsehoods));
  }
}
