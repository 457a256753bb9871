package dev.clp.benchmarks.apps.boyer.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;

import dev.clp.Conses;
import dev.clp.ListFunction;
import dev.clp.Term;

/** Rewrites a formula to nested conditionals and proves it a tautology, SIZE times. */
@ListFunction
public class BoyerClp {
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
  static final @Term long IF = symbol("if");
  static final @Term long TRUE = symbol("t");
  static final @Term long FALSE = symbol("f");

  public static void main(String[] args) {
    long sum = 0;
    Rewriter rewriter = new Rewriter(Matcher.rules(RULES));
    long goal = read(GOAL);
    for (int round = Integer.parseInt(args[0]); round > 0; round--) {
      long rewritten = rewriter.build(goal, NIL);
      sum += isTautology(rewritten, NIL, NIL) ? 1 : 0;
      if (round == 1) {
        sum += Matcher.size(rewritten);
      }
    }
    System.out.println(sum);
  }

  static boolean contains(@Term long terms, @Term long term) {
    for (; isCons(terms); terms = cdr(terms)) {
      if (equal(car(terms), term)) {
        return true;
      }
    }
    return false;
  }

  static boolean isTrue(@Term long term, @Term long truths) {
    return (isCons(term) && car(term) == TRUE) || contains(truths, term);
  }

  static boolean isFalse(@Term long term, @Term long falsehoods) {
    return (isCons(term) && car(term) == FALSE) || contains(falsehoods, term);
  }

  static boolean isTautology(@Term long term, @Term long truths, @Term long falsehoods) {
    if (isTrue(term, truths)) {
      return true;
    }
    if (isFalse(term, falsehoods) || !isCons(term) || car(term) != IF) {
      return false;
    }
    long test = Conses.cadr(term);
    long then = Conses.caddr(term);
    long otherwise = Conses.cadddr(term);
    return isTrue(test, truths)
        ? isTautology(then, truths, falsehoods)
        : isFalse(test, falsehoods)
            ? isTautology(otherwise, truths, falsehoods)
            : isTautology(then, cons(test, truths), falsehoods)
                && isTautology(otherwise, truths, cons(test, falsehoods));
  }
}
