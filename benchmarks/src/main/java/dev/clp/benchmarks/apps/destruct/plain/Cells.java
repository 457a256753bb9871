package dev.clp.benchmarks.apps.destruct.plain;

import org.jspecify.annotations.Nullable;

/** Lisp's cons cells as Java objects. */
@SuppressWarnings("NullAway") // As in Lisp, it is for the caller to know that it has a cell.
class Cells {
  static final @Nullable Object NIL = null;

  static final class Cell {
    @Nullable Object car;
    @Nullable Object cdr;

    Cell(@Nullable Object car, @Nullable Object cdr) {
      this.car = car;
      this.cdr = cdr;
    }
  }

  static Object cons(@Nullable Object car, @Nullable Object cdr) {
    return new Cell(car, cdr);
  }

  static boolean isCons(@Nullable Object value) {
    return value instanceof Cell;
  }

  static @Nullable Object car(@Nullable Object cell) {
    return ((Cell) cell).car;
  }

  static @Nullable Object cdr(@Nullable Object cell) {
    return ((Cell) cell).cdr;
  }

  static void setCar(@Nullable Object cell, @Nullable Object value) {
    ((Cell) cell).car = value;
  }

  static void setCdr(@Nullable Object cell, @Nullable Object value) {
    ((Cell) cell).cdr = value;
  }
}
