package dev.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.ops.Template;

/**
 * Hash tables, which remember the order in which their keys were added. A table is an atom in
 * semi-static cells, and is reclaimed when nothing reaches it. It never pauses to grow.
 *
 * <p>A temporary or dynamic value is copied to semi-static cells when it is stored, so what is read
 * back is {@code equal} to it but not {@code ==}. So is a key of an EQUAL table, and such a key
 * must not be changed while it is in the table. The keys of EQ and EQL tables keep their identity.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class HashTables {
  private HashTables() {}

  /** Returns a new table whose keys are compared by {@link Terms#eql}. */
  public static @Term long make() {
    throw notWoven("HashTables.make");
  }

  /** Returns a new table whose keys are compared by the given test. */
  public static @Term long make(Equivalence test) {
    throw notWoven("HashTables.make");
  }

  /** Returns whether the term is a hash table. */
  public static boolean isHashTable(@Term long term) {
    throw notWoven("HashTables.isHashTable");
  }

  /** Returns the test by which the table compares keys. */
  public static Equivalence test(@Term long table) {
    throw notWoven("HashTables.test");
  }

  /** Returns the number of keys. */
  public static int size(@Term long table) {
    throw notWoven("HashTables.size");
  }

  /** Returns the key's value, or {@code NIL} if it has none. */
  public static @Term long get(@Term long table, @Term long key) {
    throw notWoven("HashTables.get");
  }

  /** Returns the key's value, or {@code ifAbsent} if it has none. */
  public static @Term long get(@Term long table, @Term long key, @Term long ifAbsent) {
    throw notWoven("HashTables.get");
  }

  /** Returns whether the key has a value. */
  public static boolean containsKey(@Term long table, @Term long key) {
    throw notWoven("HashTables.containsKey");
  }

  /** Gives the key a value, in place of any that it had. */
  public static void put(@Term long table, @Term long key, @Term long value) {
    throw notWoven("HashTables.put");
  }

  /** Removes the key, and returns whether it was there. */
  public static boolean remove(@Term long table, @Term long key) {
    throw notWoven("HashTables.remove");
  }

  /** Removes all keys, and gives up the room they took. */
  public static void clear(@Term long table) {
    throw notWoven("HashTables.clear");
  }

  /** Returns a new list of the keys, oldest first. */
  public static @Term long keys(@Term long table) {
    throw notWoven("HashTables.keys");
  }

  /** Returns a new list of the values, in the order of their keys. */
  public static @Term long values(@Term long table) {
    throw notWoven("HashTables.values");
  }

  /** Returns a new association list of the keys and their values, oldest first. */
  public static @Term long entries(@Term long table) {
    throw notWoven("HashTables.entries");
  }

  /**
   * Calls the action with each key and value that the table had at the start, oldest first. The
   * action may change the table.
   */
  @ListFunction
  @Template
  public static void forEach(@Term long table, @NoEscape TermBiConsumer action) {
    for (long rest = entries(table); isCons(rest); rest = cdr(rest)) {
      action.accept(car(car(rest)), cdr(car(rest)));
    }
  }
}
