package dev.clp.internal.heap.core;

import dev.clp.HeapFullException;
import dev.clp.internal.word.JavaMemory;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

/**
 * The static cells: shared by all threads, never moved, never reclaimed, and pointing only to each
 * other. The area grows by chunks. A large object may lie across several, but no record does.
 *
 * <p>A cell is written only by the thread that reserved it, before its pointer is published. Reads
 * take no lock: whatever published the pointer (class initialisation, for a constant) has published
 * the cell and its chunk too.
 */
public final class StaticArea {
  /** The area as a place to make cells. */
  public static final Space SPACE = new StaticSpace();

  private static final int CHUNK_SHIFT = 15;
  private static final int CHUNK_WORDS = 1 << CHUNK_SHIFT;
  private static final int MAX_UNDIVIDED_WORDS = 512;
  private static final long[][] CHUNKS = new long[(Integer.MAX_VALUE >> CHUNK_SHIFT) + 1][];

  // Guarded by the class lock.
  private static int top;
  private static int chunkCount;

  private StaticArea() {}

  public static synchronized int allocate(int wordCount) {
    int leftInChunk = CHUNK_WORDS - top % CHUNK_WORDS;
    // A test for a record reads two words, even of a block that has only one.
    boolean skips =
        Math.max(wordCount, Words.PAIR_WORDS) > leftInChunk && wordCount <= MAX_UNDIVIDED_WORDS;
    long end = (long) top + (skips ? leftInChunk : 0) + wordCount;
    if (end > Integer.MAX_VALUE) {
      throw full();
    }
    try {
      while ((long) chunkCount << CHUNK_SHIFT < end) {
        if (!JavaMemory.hasHeadroom()) {
          throw full();
        }
        CHUNKS[chunkCount] = new long[CHUNK_WORDS];
        chunkCount++;
      }
    } catch (OutOfMemoryError e) {
      throw full();
    }
    top = (int) end;
    return top - wordCount;
  }

  public static long load(int address) {
    return CHUNKS[address >>> CHUNK_SHIFT][address & (CHUNK_WORDS - 1)];
  }

  /** The array that holds the start of an object, at {@link #indexInChunk}. */
  public static long[] chunkOf(long pointer) {
    return CHUNKS[(int) pointer >>> CHUNK_SHIFT];
  }

  public static int indexInChunk(long pointer) {
    return (int) pointer & (CHUNK_WORDS - 1);
  }

  public static void store(int address, long word) {
    CHUNKS[address >>> CHUNK_SHIFT][address & (CHUNK_WORDS - 1)] = word;
  }

  public static synchronized int usedWords() {
    return top;
  }

  public static synchronized long reservedWords() {
    return (long) chunkCount * CHUNK_WORDS;
  }

  private static HeapFullException full() {
    return new HeapFullException(
        "There is no room for more static cells. They are never reclaimed, so use them only for"
            + " constants, or give Java more memory with -Xmx.");
  }

  private static final class StaticSpace implements Space {
    @Override
    public long cons(long car, long cdr) {
      int address = allocate(Words.PAIR_WORDS);
      store(address, car);
      store(address + 1, cdr);
      return Words.consPointer(Words.STATIC_AREA, address);
    }

    @Override
    public long block(long header) {
      int address = allocate(Layout.blockWords(header));
      store(address, header);
      return Words.blockPointer(header, Words.STATIC_AREA, address);
    }

    @Override
    public void initialize(long pointer, int offset, long word) {
      store(Words.address(pointer) + offset, word);
    }
  }
}
