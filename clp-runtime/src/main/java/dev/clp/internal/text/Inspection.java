package dev.clp.internal.text;

import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import java.util.function.LongSupplier;

/**
 * Prints terms from outside list code, on any thread, without changing or making a heap. Another
 * thread may be using the term's heap meanwhile, so the text counts only if no collector ran while
 * it was made.
 */
public final class Inspection {
  /** Bounds a term that cannot be searched for cycles, because a part of it cannot be read. */
  private static final int MAX_DAMAGED_CHARS = 10_000;

  private static final int TRIES = 100;

  /** For terms that are in no heap. */
  private static final Memory NO_HEAP = Heaps.empty();

  private Inspection() {}

  /** The start of the term that a root has now. */
  public static String brief(LongSupplier root) {
    return inspect(root, false);
  }

  public static String whole(long term) {
    return inspect(() -> term, true);
  }

  @SuppressWarnings(
      "ThreadPriorityCheck") // The collector may have lost its processor to this thread.
  private static String inspect(LongSupplier root, boolean isWhole) {
    String problem = "its heap is being collected";
    for (int tries = 0; tries < TRIES; tries++) {
      try {
        long term = root.getAsLong();
        Memory memory = Words.isInHeap(term) ? Heaps.findOpen(Words.heapId(term)) : NO_HEAP;
        if (memory == null) {
          return "#<cell of heap " + Words.heapId(term) + ", which has ended>";
        }
        long stamp = memory.counters().pauses.beginReading();
        String text = isWhole ? printWhole(term, memory) : Printer.brief(term, memory);
        boolean isSound = Heaps.isOwnedHere(memory) || memory.counters().pauses.hadNoneSince(stamp);
        if (isSound && root.getAsLong() == term) {
          return text;
        }
      } catch (RuntimeException e) {
        problem = "it is not a live term";
      }
      Thread.yield();
    }
    return "#<unreadable: " + problem + ">";
  }

  private static String printWhole(long term, Memory memory) {
    try {
      return Printer.print(term, memory);
    } catch (IllegalStateException e) {
      return Printer.start(term, MAX_DAMAGED_CHARS, memory);
    }
  }
}
