package dev.clp.benchmarks.lists;

import static dev.clp.Clp.intValue;
import static dev.clp.Clp.lessThan;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.times;

import dev.clp.ListFunction;
import dev.clp.Term;

/** Takeuchi's function, the paper's benchmark: calls and checked arithmetic, and no cells. */
final class Tak {
  private Tak() {}

  @ListFunction
  static long onClp(int size) {
    return intValue(tak(times(3, size), times(2, size), size));
  }

  static long onPlainJava(int size) {
    return plainTak(3 * size, 2 * size, size);
  }

  @ListFunction
  private static @Term long tak(@Term long x, @Term long y, @Term long z) {
    if (!lessThan(y, x)) {
      return z;
    }
    return tak(tak(minus(x, 1), y, z), tak(minus(y, 1), z, x), tak(minus(z, 1), x, y));
  }

  private static int plainTak(int x, int y, int z) {
    if (y >= x) {
      return z;
    }
    return plainTak(plainTak(x - 1, y, z), plainTak(y - 1, z, x), plainTak(z - 1, x, y));
  }
}
