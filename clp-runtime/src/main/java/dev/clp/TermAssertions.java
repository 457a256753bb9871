package dev.clp;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.text.Mismatch;
import dev.clp.internal.word.Since;

/**
 * Assertions on terms, for any test framework. A failure is an {@link AssertionError} that shows
 * both terms and the first place where they differ.
 */
@ListFunction
@Since(2)
public final class TermAssertions {
  private TermAssertions() {}

  /** Fails unless the terms are {@link Clp#equal}. */
  public static void assertEqualTerms(@Term long expected, @Term long actual) {
    if (!Clp.equal(expected, actual)) {
      throw new AssertionError(Mismatch.describe(expected, actual, Memory.current()));
    }
  }

  /**
   * Fails unless the term is {@link Clp#equal} to the one that the text reads as.
   *
   * @throws TermSyntaxException if the text is not one S-expression
   */
  public static void assertEqualTerms(String expected, @Term long actual) {
    assertEqualTerms(Clp.read(expected), actual);
  }
}
