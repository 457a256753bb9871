package dev.clp.benchmarks.apps.datalog.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.TermText;

/** Turns the text of rules into records. */
@ListFunction
class Parser {
  static @Term long rules(String text) {
    return Lists.map(
        TermText.readAll(text),
        form -> RuleRecord.make(atom(car(form)), Lists.map(cdr(form), Parser::atom)));
  }

  private static @Term long atom(@Term long form) {
    return AtomRecord.make(car(form), cdr(form));
  }
}
