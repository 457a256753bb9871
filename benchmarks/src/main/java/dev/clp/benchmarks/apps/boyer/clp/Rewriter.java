package dev.clp.benchmarks.apps.boyer.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Term;

/** Rewrites terms from the leaves up. With {@code -Dmemo=true} it remembers its results. */
@ListFunction
final class Rewriter {
  static final boolean MEMO = Boolean.getBoolean("memo");

  final @Term long rules;
  final @Term long memo = HashTables.make(Equivalence.EQUAL);

  Rewriter(@Term long rules) {
    this.rules = rules;
  }

  @Term
  long rewriteRoot(@Term long term) {
    if (!MEMO) {
      return apply(term);
    }
    long result = HashTables.get(memo, term, Matcher.FAIL);
    if (result == Matcher.FAIL) {
      result = apply(term);
      HashTables.put(memo, term, result);
    }
    return result;
  }

  @Term
  long apply(@Term long term) {
    for (long rest = HashTables.get(rules, car(term)); isCons(rest); rest = cdr(rest)) {
      long bindings = Matcher.match(car(car(rest)), term, NIL);
      if (bindings != Matcher.FAIL) {
        return build(cdr(car(rest)), bindings);
      }
    }
    return term;
  }

  /** Fills in a pattern, and rewrites each term that this makes. */
  @Term
  long build(@Term long pattern, @Term long bindings) {
    if (!isCons(pattern)) {
      return pattern;
    }
    return car(pattern) == Matcher.VAR
        ? cdr(Matcher.find(bindings, cdr(pattern)))
        : rewriteRoot(cons(car(pattern), buildAll(cdr(pattern), bindings)));
  }

  @Term
  long buildAll(@Term long patterns, @Term long bindings) {
    return isNil(patterns)
        ? NIL
        : cons(build(car(patterns), bindings), buildAll(cdr(patterns), bindings));
  }
}
