package dev.clp.benchmarks.apps.boyer.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.TermText;

/** Matches patterns against terms. Bindings are association lists. */
@ListFunction
final class Matcher {
  static final @Term long FAIL = symbol("%fail");
  static final @Term long VAR = symbol("%var");

  /** Turns each variable into (%var . name), so that matching need not read a symbol's text. */
  static @Term long compile(@Term long pattern) {
    if (isSymbol(pattern) && text(pattern).startsWith("?")) {
      return cons(VAR, pattern);
    }
    return isCons(pattern) ? cons(compile(car(pattern)), compile(cdr(pattern))) : pattern;
  }

  static @Term long find(@Term long bindings, @Term long name) {
    for (; isCons(bindings); bindings = cdr(bindings)) {
      if (car(car(bindings)) == name) {
        return car(bindings);
      }
    }
    return NIL;
  }

  /** The extended bindings, or FAIL. */
  static @Term long match(@Term long pattern, @Term long term, @Term long bindings) {
    if (!isCons(pattern)) {
      return pattern == term ? bindings : FAIL;
    }
    if (car(pattern) == VAR) {
      long binding = find(bindings, cdr(pattern));
      return isNil(binding)
          ? cons(cons(cdr(pattern), term), bindings)
          : equal(cdr(binding), term) ? bindings : FAIL;
    }
    if (!isCons(term) || car(pattern) != car(term)) {
      return FAIL;
    }
    pattern = cdr(pattern);
    term = cdr(term);
    while (isCons(pattern) && isCons(term)) {
      bindings = match(car(pattern), car(term), bindings);
      if (bindings == FAIL) {
        return FAIL;
      }
      pattern = cdr(pattern);
      term = cdr(term);
    }
    return pattern == term ? bindings : FAIL;
  }

  /** A table from each head symbol to its rules, as pairs of a pattern and a replacement. */
  static @Term long rules(String text) {
    long table = HashTables.make(Equivalence.EQ);
    for (long rest = TermText.readAll(text); isCons(rest); rest = cdr(rest)) {
      long head = car(car(car(rest)));
      HashTables.put(
          table,
          head,
          Lists.append(
              HashTables.get(table, head),
              list(cons(compile(car(car(rest))), compile(Lists.second(car(rest)))))));
    }
    return table;
  }

  static long size(@Term long term) {
    long size = 1;
    if (isCons(term)) {
      for (long rest = cdr(term); isCons(rest); rest = cdr(rest)) {
        size += size(car(rest));
      }
    }
    return size;
  }
}
