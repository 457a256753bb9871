package dev.clp.internal.copy;

/**
 * One copier's source of empty pages. Only that copier uses it.
 *
 * <p>The paper moves the shared top for every page. Then the copiers' pages alternate in memory,
 * and each processor's prefetcher keeps fetching the other's. So by default a copier that has
 * filled many pages takes them in runs, each a small share of what it has had already.
 */
final class PageSupply {
  private static final int LONGEST_RUN_WORDS = 16 * 1024;
  private static final int RUN_DIVISOR = 16;

  private final ToSpace to;
  private final int pageWords;
  private final boolean takesRuns;

  private int suppliedWords;

  // The unused pages of the last run.
  int next;
  int end;

  long topUpdates;

  PageSupply(CopyPlan plan, ToSpace to) {
    this.to = to;
    this.pageWords = plan.pages().pageWords();
    this.takesRuns = !plan.isPaperBalancing();
  }

  /** The most that can be left of all copiers' last runs, if this many words are in pages. */
  static long worstUnusedWords(int copiers, long wordCount) {
    return Math.min((long) copiers * LONGEST_RUN_WORDS, wordCount / RUN_DIVISOR);
  }

  int takePage() {
    if (next == end) {
      int runWords = takesRuns ? Math.min(suppliedWords / RUN_DIVISOR, LONGEST_RUN_WORDS) : 0;
      int wordCount = Math.max(pageWords, runWords & -pageWords);
      next = takeFromTop(wordCount);
      end = next + wordCount;
    }
    suppliedWords += pageWords;
    next += pageWords;
    return next - pageWords;
  }

  /** Takes whole pages that adjoin. */
  int takeFromTop(int wordCount) {
    topUpdates++;
    return to.take(wordCount);
  }
}
