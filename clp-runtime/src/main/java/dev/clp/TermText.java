package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/** Reading and printing beyond {@link Clp#read} and {@link Clp#print}. */
@SuppressWarnings("DoNotCallSuggester")
public final class TermText {
  private TermText() {}

  /**
   * Returns a list of all the forms in the text.
   *
   * @throws TermSyntaxException with the line and column of the fault
   */
  public static @Term long readAll(String text) {
    throw notWoven("TermText.readAll");
  }

  /**
   * Prints with a {@code #1=} label on every cons and vector that occurs twice, so that reading the
   * text restores the sharing.
   */
  public static String printShared(@Term long term) {
    throw notWoven("TermText.printShared");
  }

  /** Prints on indented lines of at most 80 characters. */
  public static String pretty(@Term long term) {
    throw notWoven("TermText.pretty");
  }

  /**
   * Prints on indented lines, separated by line feeds, in a form that {@link Clp#read} accepts.
   * Only a long atom or a long run of parentheses makes a line longer than the width.
   */
  public static String pretty(@Term long term, int width) {
    throw notWoven("TermText.pretty");
  }

  /** Prints about the first 60 characters, for a message. It takes no longer for a larger term. */
  public static String brief(@Term long term) {
    throw notWoven("TermText.brief");
  }
}
