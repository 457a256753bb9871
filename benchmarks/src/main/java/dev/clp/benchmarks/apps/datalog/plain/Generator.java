package dev.clp.benchmarks.apps.datalog.plain;

import static java.util.Objects.requireNonNull;

import java.util.Random;

/** Makes the facts of random programs. */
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
      Tuple tuple = null;
      for (int column = limits.length - 1; column >= 0; column--) {
        tuple = new Tuple(random.nextInt(limits[column]), tuple);
      }
      database.add(predicate, requireNonNull(tuple));
    }
  }
}
