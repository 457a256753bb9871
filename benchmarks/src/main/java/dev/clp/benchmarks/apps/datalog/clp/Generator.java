package dev.clp.benchmarks.apps.datalog.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import java.util.Random;

/** Makes the facts of random programs. */
@ListFunction
class Generator {
  private static final int VARIABLES = 200;
  private static final int OBJECTS = 40;
  private static final int FIELDS = 4;
  private static final int PROCEDURES = 80;

  private final Random random = new Random(11);

  void fill(Database database) {
    add(database, "new", 60, VARIABLES, OBJECTS);
    add(database, "assign", 150, VARIABLES, VARIABLES);
    add(database, "store", 40, VARIABLES, FIELDS, VARIABLES);
    add(database, "load", 40, VARIABLES, VARIABLES, FIELDS);
    add(database, "calls", 140, PROCEDURES, PROCEDURES);
  }

  private void add(Database database, String predicate, int count, int... limits) {
    for (int i = 0; i < count; i++) {
      long tuple = NIL;
      for (int column = limits.length - 1; column >= 0; column--) {
        tuple = cons(random.nextInt(limits[column]), tuple);
      }
      database.add(symbol(predicate), tuple);
    }
  }
}
