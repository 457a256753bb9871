package dev.clp.benchmarks.apps.destruct.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;

import dev.clp.ListFunction;
import dev.clp.Term;

/** Lists that are changed in place. */
@ListFunction
final class Rows {
  static @Term long make(int length) {
    long row = NIL;
    while (length-- > 0) {
      row = cons(NIL, row);
    }
    return row;
  }

  static int length(@Term long row) {
    int length = 0;
    for (; isCons(row); row = cdr(row)) {
      length++;
    }
    return length;
  }

  static void splice(@Term long row, @Term long tail) {
    while (isCons(cdr(row))) {
      row = cdr(row);
    }
    setCdr(row, tail);
  }

  /** Returns the last cell of the first half, and stores the value in all cells before it. */
  static @Term long fillHalf(@Term long row, int value) {
    for (int left = length(row) / 2; left > 1; left--, row = cdr(row)) {
      setCar(row, value);
    }
    return row;
  }
}
