package dev.clp.benchmarks.lists;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isNil;

import dev.clp.ListFunction;
import dev.clp.Term;
import org.jspecify.annotations.Nullable;

/** Counts the solutions of the queens puzzle, with the placed queens in a list. Mostly reading. */
final class Queens {
  private Queens() {}

  @ListFunction
  static long onClp(int size) {
    return solutions(size, size, NIL);
  }

  static long onPlainJava(int size) {
    return plainSolutions(size, size, null);
  }

  @ListFunction
  private static int solutions(int size, int left, @Term long placed) {
    if (left == 0) {
      return 1;
    }
    int found = 0;
    for (int column = 0; column < size; column++) {
      if (isSafe(column, placed)) {
        found += solutions(size, left - 1, cons(column, placed));
      }
    }
    return found;
  }

  @ListFunction
  private static boolean isSafe(int column, @Term long placed) {
    int distance = 1;
    for (long rest = placed; !isNil(rest); rest = cdr(rest)) {
      int other = intValue(car(rest));
      if (other == column || Math.abs(other - column) == distance) {
        return false;
      }
      distance++;
    }
    return true;
  }

  private static int plainSolutions(int size, int left, @Nullable IntList placed) {
    if (left == 0) {
      return 1;
    }
    int found = 0;
    for (int column = 0; column < size; column++) {
      if (plainIsSafe(column, placed)) {
        found += plainSolutions(size, left - 1, new IntList(column, placed));
      }
    }
    return found;
  }

  private static boolean plainIsSafe(int column, @Nullable IntList placed) {
    int distance = 1;
    for (IntList rest = placed; rest != null; rest = rest.tail()) {
      int other = rest.head();
      if (other == column || Math.abs(other - column) == distance) {
        return false;
      }
      distance++;
    }
    return true;
  }
}
