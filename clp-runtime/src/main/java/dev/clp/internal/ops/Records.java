package dev.clp.internal.ops;

import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.Term;

/**
 * The operations that the classes generated for {@link dev.clp.ListRecord} are written in. The
 * weaver replaces each by that of {@link RecordsOps}. Fields are numbered from 1.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Records {
  private Records() {}

  /** Returns the address of a new dynamic record, whose fields are all 0. */
  public static int allocate(@Term long tag, int fieldCount) {
    throw notWoven("A record's make");
  }

  public static void initialize(int address, int field, @Term long value) {
    throw notWoven("A record's make");
  }

  public static @Term long at(int address) {
    throw notWoven("A record's make");
  }

  public static boolean is(@Term long term, @Term long tag, int fieldCount) {
    throw notWoven("A record's type test");
  }

  /** Whether the term is such a record in dynamic cells, which {@link #getDynamic} can read. */
  public static boolean isDynamic(@Term long term, @Term long tag, int fieldCount) {
    throw notWoven("A record's accessor");
  }

  public static @Term long getDynamic(@Term long record, int field) {
    throw notWoven("A record's accessor");
  }

  public static @Term long get(
      @Term long record, @Term long tag, int fieldCount, int field, String accessor) {
    throw notWoven(accessor);
  }

  public static void set(
      @Term long record,
      @Term long tag,
      int fieldCount,
      int field,
      String accessor,
      @Term long value) {
    throw notWoven(accessor);
  }
}
