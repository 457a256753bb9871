package dev.clp.internal.heap.dynamic;

import dev.clp.internal.copy.CopyPlan;
import dev.clp.internal.copy.Pages;
import dev.clp.internal.heap.policy.AreaSizer;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Finds the array that a copying collection fills. The last one's old area is used again if it
 * fits, since a new array has to be zeroed by one thread. It is held softly, so it never stands in
 * the way of anything else that Java needs memory for.
 */
final class SpareArea {
  /** A spare this many times too large is let go. */
  private static final int OVERSIZE_FACTOR = 4;

  private final DynamicArea area;
  private final AreaSizer sizer;
  private SoftReference<long[]> spare = new SoftReference<>(null);

  SpareArea(DynamicArea area, AreaSizer sizer) {
    this.area = area;
    this.sizer = sizer;
  }

  /**
   * An array that would hold the area even if all of it were live, or null if the heap's limit has
   * no room for one.
   *
   * @throws OutOfMemoryError if Java has none
   */
  long @Nullable [] take(CopyPlan plan) {
    int mostWords = sizer.semispaceWords();
    long leastWords = leastWords(plan, mostWords);
    long wantedWords = Math.min(Math.max(leastWords * 5 / 4, area.reservedWords()), mostWords);
    long[] kept = takeIfBetween(leastWords, Math.min(OVERSIZE_FACTOR * wantedWords, mostWords));
    return kept != null || leastWords > mostWords ? kept : new long[(int) wantedWords];
  }

  void keep(long[] words) {
    if (words.length <= sizer.semispaceWords()) {
      spare = new SoftReference<>(words);
    }
  }

  /** A spare of the wrong size is let go here, so that its memory can go into the new one. */
  private long @Nullable [] takeIfBetween(long leastWords, long mostWords) {
    long[] kept = spare.get();
    spare.clear();
    return kept != null && kept.length >= leastWords && kept.length <= mostWords ? kept : null;
  }

  /** The exact figure takes a walk of the area by one thread, so it is the last resort. */
  private long leastWords(CopyPlan plan, int mostWords) {
    boolean hasBlocks = area.hasBlocksFrom(0);
    long unroundedWords = AreaSizer.withReserve(plan.enoughWords(area.top(), hasBlocks));
    if (!hasBlocks || unroundedWords > mostWords) {
      return unroundedWords;
    }
    long worstWords = withSlots(plan, (long) area.top() * Pages.WORST_ROUNDING);
    return worstWords <= mostWords
        ? worstWords
        : withSlots(plan, plan.pages().roundedWords(area.words(), area.top()));
  }

  private static long withSlots(CopyPlan plan, long slotWords) {
    return AreaSizer.withReserve(plan.enoughWords(slotWords, true));
  }
}
