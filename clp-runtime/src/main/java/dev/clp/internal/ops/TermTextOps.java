package dev.clp.internal.ops;

import static dev.clp.internal.word.Words.NIL;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.text.Printer;
import dev.clp.internal.text.TermReader;

/** What the weaver puts in place of calls to {@link dev.clp.TermText}. */
public final class TermTextOps {
  private static final int DEFAULT_WIDTH = 80;

  private TermTextOps() {}

  @Allocates
  public static long readAll(String text, Memory memory) {
    ListBuilder forms = new ListBuilder(memory);
    TermReader.readAll(text, memory, forms::add);
    return forms.endWith(NIL);
  }

  public static String printShared(long term, Memory memory) {
    return Printer.printShared(term, memory);
  }

  public static String pretty(long term, Memory memory) {
    return pretty(term, DEFAULT_WIDTH, memory);
  }

  public static String pretty(long term, int width, Memory memory) {
    if (width < 1) {
      throw new IllegalArgumentException(
          "TermText.pretty needs a width of 1 or more, but got " + width + ".");
    }
    return Printer.pretty(term, width, memory);
  }

  public static String brief(long term, Memory memory) {
    return Printer.brief(term, memory);
  }
}
