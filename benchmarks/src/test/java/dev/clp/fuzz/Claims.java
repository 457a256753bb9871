package dev.clp.fuzz;

import java.util.Objects;

/** Assertions for the targets, which run under Jazzer without the test libraries. */
final class Claims {
  private Claims() {}

  static void holds(boolean condition, String claim) {
    if (!condition) {
      throw new AssertionError("It is false that " + claim);
    }
  }

  static void same(Object expected, Object actual, String what) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + ": expected " + expected + " but got " + actual);
    }
  }
}
