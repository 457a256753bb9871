package dev.clp.kl1.debugger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.TermWriter;
import java.util.function.LongFunction;

/** Writes terms for a user who is looking at a program, with names for their variables. */
public record TermText(Store store, LongFunction<String> variableNames) {
  private static final int CONTINUATION_MASK = 0xC0;
  private static final int CONTINUATION_BYTE = 0x80;

  /** The term as it would stand in an argument. One that is longer or cyclic ends in dots. */
  public String of(long term, int maxBytes) {
    TermWriter writer = new TermWriter(store);
    // As a list's element it gets the brackets that an argument needs.
    writer.begin(
        store.cons(Words.black(term), Words.NIL),
        TermWriter.Style.forMessages(store.dialect()),
        null);
    boolean isWhole = write(writer, maxBytes + "[]".length());
    byte[] bytes = writer.drain();
    if (isWhole) {
      return new String(bytes, 1, bytes.length - "[]".length(), UTF_8);
    }
    int end = Math.min(bytes.length, 1 + maxBytes);
    while (end < bytes.length && (bytes[end] & CONTINUATION_MASK) == CONTINUATION_BYTE) {
      end--;
    }
    return new String(bytes, 1, end - 1, UTF_8) + "...";
  }

  private boolean write(TermWriter writer, int maxBytes) {
    try {
      while (!writer.isDone() && writer.length() <= maxBytes) {
        long variable = writer.step();
        if (variable != Words.NIL) {
          writer.skipVariable(variableNames.apply(variable));
        }
      }
      return writer.length() <= maxBytes;
    } catch (ProgramFailure cycle) {
      return false;
    }
  }
}
