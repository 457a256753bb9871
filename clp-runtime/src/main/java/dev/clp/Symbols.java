package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/**
 * Fresh symbols, and property lists. Symbols are shared by the whole process, but each heap has its
 * own property lists. These lie in semi-static cells, so a shorter-lived value is copied when it is
 * stored.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Symbols {
  private Symbols() {}

  /** Returns a symbol that did not exist before, such as {@code #:g1}. */
  public static @Term long gensym() {
    throw notWoven("Symbols.gensym");
  }

  /**
   * Returns a symbol that did not exist before, named {@code #:}, the prefix and a number. Like any
   * symbol it reads back from its printed form. It takes no memory, though each new prefix does.
   */
  public static @Term long gensym(String prefix) {
    throw notWoven("Symbols.gensym");
  }

  /** Returns the value of a symbol's property, or {@code NIL} if it has none. */
  public static @Term long getProperty(@Term long symbol, @Term long indicator) {
    throw notWoven("Symbols.getProperty");
  }

  /** Returns the value of a symbol's property, or {@code ifAbsent} if it has none. */
  public static @Term long getProperty(
      @Term long symbol, @Term long indicator, @Term long ifAbsent) {
    throw notWoven("Symbols.getProperty");
  }

  /** Sets a symbol's property. The indicator, which names the property, is a symbol too. */
  public static void putProperty(@Term long symbol, @Term long indicator, @Term long value) {
    throw notWoven("Symbols.putProperty");
  }

  /** Removes a symbol's property, and returns whether it had one. */
  public static boolean removeProperty(@Term long symbol, @Term long indicator) {
    throw notWoven("Symbols.removeProperty");
  }

  /** Returns a new list of a symbol's indicators and values in turn, the newest property first. */
  public static @Term long propertyList(@Term long symbol) {
    throw notWoven("Symbols.propertyList");
  }
}
