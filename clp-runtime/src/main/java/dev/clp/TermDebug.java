package dev.clp;

import dev.clp.internal.text.Inspection;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Since;

/** For looking at terms from a debugger, whose evaluator cannot run list code. */
@RawWords
@Since(2)
public final class TermDebug {
  private TermDebug() {}

  /**
   * Returns the term as {@link Clp#print} would. It can be called from any code on any thread,
   * makes no cell, never collects and never throws. A part that cannot be read, such as a cell of a
   * closed heap, is shown as {@code #<...>} with the reason.
   */
  public static String show(long term) {
    return Inspection.whole(term);
  }
}
