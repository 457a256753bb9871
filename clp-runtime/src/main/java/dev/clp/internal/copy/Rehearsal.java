package dev.clp.internal.copy;

import dev.clp.internal.word.Words;

/**
 * Copies a few scratch objects, once in a process. Loading a class or linking a call takes much
 * stack and some memory, and a real copy must not be the first to find that there is none.
 */
public final class Rehearsal {
  private static final int PAGE_WORDS = 8;
  private static final long AREA = Words.dynamicArea(Words.MAX_ID);

  /** Two threads may both rehearse, which does no harm. */
  private static volatile boolean isDone;

  private Rehearsal() {}

  public static void ensureDone() {
    if (isDone) {
      return;
    }
    long[] words = new long[2 * PAGE_WORDS];
    words[0] = Words.termBlockPointer(AREA, 2);
    words[1] = Words.termBlockPointer(AREA, 3);
    words[2] = Words.termHeader(Words.VECTOR_TYPE, 0);
    words[3] = Words.termHeader(Words.VECTOR_TYPE, PAGE_WORDS);
    CopyPlan plan = new CopyPlan(AREA, 2, new Pages(PAGE_WORDS), false, null);
    ParallelCopy copy = new ParallelCopy(plan, words, new long[8 * PAGE_WORDS]);
    copy.addRoots(0, new long[] {Words.consPointer(AREA, 0)});
    new InTurn(plan.copiers()).run(copy);
    copy.rethrowError();
    new CopyTotals().add(copy.finish().report());
    isDone = true;
  }
}
