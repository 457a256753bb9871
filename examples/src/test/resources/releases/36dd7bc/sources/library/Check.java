package library;

import static dev.clp.Clp.*;

import dev.clp.*;

/** How the programs check their results. A wrong one throws. */
@ListFunction
public final class Check {
  private Check() {}

  /** Reads a term and leaves garbage under it, so that the next collection has to move it. */
  public static @Term long fresh(String text) {
    read("(some garbage)");
    return read(text);
  }

  /** Makes garbage of both collected kinds, which gives every collector a reason to run. */
  public static void churn() {
    for (int round = 0; round < 3; round++) {
      cons(round, fresh("(garbage)"), ConsKind.SEMI_STATIC);
    }
  }

  public static void expect(String printed, @Term long actual) {
    expectValue(printed, print(actual));
  }

  public static void expectValue(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }

  public static void expectTrue(boolean condition) {
    expectValue(true, condition);
  }

  public static void expectFailure(Class<?> expected, @NoEscape Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      expectValue(expected, e.getClass());
      return;
    }
    throw new AssertionError("expected " + expected + " but nothing was thrown");
  }
}
