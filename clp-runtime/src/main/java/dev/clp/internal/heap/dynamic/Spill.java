package dev.clp.internal.heap.dynamic;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The words of an area, kept outside Java's heap for as long as it takes to exchange its array for
 * a longer one. That is the only way to grow when the two arrays do not fit side by side.
 */
final class Spill {
  private static final int PIECE_WORDS = 1 << 23;

  private static final int MAX_TRIES = 300;

  private final List<LongBuffer> pieces = new ArrayList<>();

  /** Java keeps the old array unless the new one needs its place. */
  private final SoftReference<long[]> old;

  /** Throws {@link OutOfMemoryError} if Java's limit on direct buffers is in the way. */
  Spill(long[] words, int count) {
    this.old = new SoftReference<>(words);
    for (long start = 0; start < count; start += PIECE_WORDS) {
      int length = (int) Math.min(PIECE_WORDS, count - start);
      ByteBuffer bytes = ByteBuffer.allocateDirect(length * Long.BYTES);
      pieces.add(
          bytes.order(ByteOrder.nativeOrder()).asLongBuffer().put(words, (int) start, length));
    }
  }

  /** A new array that begins with the words, or null if Java has no room for it. */
  long @Nullable [] restoreTo(int capacity) {
    try {
      long[] words = new long[capacity];
      int start = 0;
      for (LongBuffer piece : pieces) {
        piece.get(0, words, start, piece.capacity());
        start += piece.capacity();
      }
      return words;
    } catch (OutOfMemoryError e) {
      return null;
    }
  }

  /** An array like the old one. Another thread may have taken its place for a while. */
  long[] restoreOld(int capacity) {
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      long[] kept = old.get();
      long[] words = kept != null ? kept : restoreTo(capacity);
      if (words != null) {
        return words;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    throw new OutOfMemoryError(
        "Other threads filled Java's memory while a clp heap was growing, and that heap can no"
            + " longer be used. Give Java more memory with -Xmx.");
  }

  /** Only a collection frees direct buffers, and list code may never give Java a reason for one. */
  void free() {
    pieces.clear();
    old.clear();
    System.gc();
  }
}
