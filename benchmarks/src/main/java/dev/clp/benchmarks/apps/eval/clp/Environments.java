package dev.clp.benchmarks.apps.eval.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.print;
import static dev.clp.Clp.setCdr;
import static dev.clp.Clp.symbol;

import dev.clp.Alists;
import dev.clp.ListFunction;
import dev.clp.Symbols;
import dev.clp.Term;

/** Local variables are in association lists, and global ones on their symbols' property lists. */
@ListFunction
class Environments {
  private static final @Term long VALUE = symbol("value");
  private static final @Term long UNBOUND = symbol("#unbound");

  static void define(@Term long name, @Term long value) {
    Symbols.putProperty(name, VALUE, value);
  }

  static @Term long lookUp(@Term long name, @Term long environment) {
    long binding = Alists.assoc(environment, name);
    if (isCons(binding)) {
      return cdr(binding);
    }
    long value = Symbols.getProperty(name, VALUE, UNBOUND);
    if (value == UNBOUND) {
      throw new IllegalStateException("unbound variable " + print(name));
    }
    return value;
  }

  static void assign(@Term long name, @Term long value, @Term long environment) {
    long binding = Alists.assoc(environment, name);
    if (isCons(binding)) {
      setCdr(binding, value);
    } else {
      define(name, value);
    }
  }

  static @Term long extend(@Term long environment, @Term long names, @Term long values) {
    for (; isCons(names); names = cdr(names), values = cdr(values)) {
      environment = Alists.acons(environment, car(names), car(values));
    }
    return environment;
  }
}
