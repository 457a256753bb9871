package dev.clp.internal.heap.policy;

/**
 * Decides when to ask Java to collect, because unreachable holders of {@code @Term} fields may be
 * keeping many cells alive. A holder is small and its lists may be large, so list code can fill the
 * clp heap without ever giving Java a reason to collect, which is the only thing that clears the
 * heap's weak references to holders. Java's collection costs as much as Java holds, so an area must
 * have grown to match.
 */
public final class DeadHolders {
  private static final int MIN_WORDS = 1 << 19;
  private static final int MIN_HOLDERS = 4;

  private final HeapState state;
  private final AreaSizer sizer;

  // What each area held after Java was last asked on its behalf, or the least it has held since.
  private int dynamicWordsThen;
  private long semiStaticWordsThen;

  DeadHolders(HeapState state, AreaSizer sizer) {
    this.state = state;
    this.sizer = sizer;
  }

  /**
   * After a major collection from the floor up, which kept cells for holders.
   *
   * @param javaBytes the memory that Java has in use, this heap's included
   */
  public boolean maySaveDynamicCells(int floor, long javaBytes) {
    int growth = state.top - dynamicWordsThen;
    if (state.top - floor < growth / 2) {
      // The growth lies in callers' scopes, which this collection cannot reach.
      return false;
    }
    if (growth > sizer.roomWords() / 2) {
      return true;
    }
    return growth >= Math.max(MIN_WORDS, dynamicWordsThen / 2)
        && state.top >= Math.min(otherWords(javaBytes), sizer.comfortableWords() / 2);
  }

  /** Follows every major collection. */
  public void afterMajor(boolean hasJavaCollected) {
    dynamicWordsThen = hasJavaCollected ? state.top : Math.min(dynamicWordsThen, state.top);
  }

  /** Follows Java's collection before a cycle, when the semi-static area has so many words. */
  public void afterJavaCollectionForCycle(long usedWords) {
    semiStaticWordsThen = usedWords;
  }

  boolean maySaveSemiStaticCells(long usedWords, int newHolders, long javaBytes) {
    semiStaticWordsThen = Math.min(semiStaticWordsThen, usedWords);
    long worthwhile = Math.max(Math.max(MIN_WORDS, semiStaticWordsThen), otherWords(javaBytes));
    long affordable = sizer.freeBytes() / Long.BYTES / 2;
    return newHolders >= MIN_HOLDERS
        && usedWords - semiStaticWordsThen > Math.min(worthwhile, affordable);
  }

  /** What Java holds apart from this heap. */
  private long otherWords(long javaBytes) {
    return (javaBytes - state.semiStaticBytes()) / Long.BYTES - state.capacityWords;
  }
}
