package dev.clp.internal.heap;

/**
 * Asks Java to collect when unreachable holders may be pinning many cells. A holder is small and
 * its lists may be large, so list code can fill the clp heap without ever giving Java a reason to
 * collect, which is the only thing that clears the root table's weak references.
 */
final class DeadHolders {
  private static final int MIN_WORDS = 1 << 20;

  private static final int MIN_HOLDERS = 4;

  private final Memory memory;
  private int liveWordsAfterFlush;
  private long semiStaticWordsAtFlush;
  private boolean expected;

  DeadHolders(Memory memory) {
    this.memory = memory;
  }

  /** Makes the next {@link #flush} act however small the area is. */
  void expectSome() {
    expected = true;
  }

  /**
   * After a major collection: returns whether Java has collected, so that another is worthwhile.
   */
  boolean flush(int floor) {
    boolean urgent = expected || memory.isExhausted();
    expected = false;
    liveWordsAfterFlush = Math.min(liveWordsAfterFlush, memory.top);
    if (!memory.rootTable.tookWeakRoot() || !(urgent || hasGrownEnough(floor))) {
      return false;
    }
    System.gc();
    return true;
  }

  /** The same for the holders of semi-static terms, before a cycle. */
  void flushForSemiStatic(boolean urgent) {
    SnapshotRoots roots = memory.semiStatic.marker.roots;
    long words = memory.semiStatic.usedWords();
    semiStaticWordsAtFlush = Math.min(semiStaticWordsAtFlush, words);
    boolean grown =
        roots.newWeakHolders() >= MIN_HOLDERS
            && words - semiStaticWordsAtFlush
                > Math.min(
                    Math.max(Math.max(MIN_WORDS, semiStaticWordsAtFlush), javaWords()),
                    memory.sizer.freeBytes() / Long.BYTES / 2);
    if (grown || (urgent && roots.hasFields())) {
      System.gc();
      roots.forgetNewHolders();
      semiStaticWordsAtFlush = words;
    }
  }

  void afterFlush() {
    liveWordsAfterFlush = memory.top;
  }

  /** Java's collection costs as much as Java holds, so the area must have grown to match. */
  private boolean hasGrownEnough(int floor) {
    int growth = memory.top - liveWordsAfterFlush;
    if (memory.top - floor < growth / 2) {
      // The growth lies in callers' scopes, which this collection cannot reach.
      return false;
    }
    if (growth > memory.sizer.roomWords() / 2) {
      return true;
    }
    if (growth < MIN_WORDS || growth < liveWordsAfterFlush / 2) {
      return false;
    }
    return memory.top >= Math.min(javaWords(), memory.sizer.comfortableWords() / 2);
  }

  /** What Java holds apart from this heap. */
  private long javaWords() {
    Runtime java = Runtime.getRuntime();
    long bytes = java.totalMemory() - java.freeMemory() - memory.semiStatic.reservedBytes();
    return bytes / Long.BYTES - memory.words.length;
  }
}
