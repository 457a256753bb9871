package dev.clp.benchmarks.apps.destruct.plain;

import org.jspecify.annotations.Nullable;

/** Lists that are changed in place. */
final class Rows extends Cells {
  static @Nullable Object make(int length) {
    Object row = NIL;
    while (length-- > 0) {
      row = cons(NIL, row);
    }
    return row;
  }

  static int length(@Nullable Object row) {
    int length = 0;
    for (; isCons(row); row = cdr(row)) {
      length++;
    }
    return length;
  }

  static void splice(@Nullable Object row, @Nullable Object tail) {
    while (isCons(cdr(row))) {
      row = cdr(row);
    }
    setCdr(row, tail);
  }

  /** Returns the last cell of the first half, and stores the value in all cells before it. */
  static @Nullable Object fillHalf(@Nullable Object row, int value) {
    for (int left = length(row) / 2; left > 1; left--, row = cdr(row)) {
      setCar(row, value);
    }
    return row;
  }
}
