package dev.clp.internal.heap.policy;

import dev.clp.HeapPolicy;

/**
 * Collects at every legal point, checks the heap each time and poisons what it frees, so that a
 * missing root or barrier shows at once. Some cycle of marking is always under way, which tests the
 * snapshot barrier.
 */
final class StressPolicy extends Policy {
  /** Regions are collected and checked in full only up to this size, to stay linear above it. */
  private static final int THOROUGH_WORDS = 2048;

  private static final int WORDS_PER_WORKER = 1024;

  /** Steps are this much shorter and more frequent, so that small heaps are caught in mid-cycle. */
  private static final int STEP_DIVISOR = 16;

  private StressPolicy(HeapPolicy settings, HeapState state, long javaMaxBytes) {
    super(settings, state, javaMaxBytes, true);
    state.nurseryWords = 0;
    state.setExitWords(0);
  }

  /** Returns the supertype, so that verifying a caller does not load this class. */
  static Policy create(HeapPolicy settings, HeapState state, long javaMaxBytes) {
    return new StressPolicy(settings, state, javaMaxBytes);
  }

  @Override
  public int liveLimitAtExit(int floor) {
    return isSmall(floor) ? NO_LIMIT : super.liveLimitAtExit(floor);
  }

  @Override
  public int liveLimitInLoop() {
    return isSmall(state.base()) ? NO_LIMIT : super.liveLimitInLoop();
  }

  @Override
  public boolean isMajorDue(long scope) {
    return super.isMajorDue(scope) || isSmall(state.generations().floor(scope));
  }

  @Override
  public int wordsPerWorker() {
    return WORDS_PER_WORKER;
  }

  @Override
  public boolean marksAtOnce() {
    return false;
  }

  @Override
  public int stepIntervalCells() {
    return Math.max(1, super.stepIntervalCells() / STEP_DIVISOR);
  }

  @Override
  public int stepCells() {
    return Math.max(1, super.stepCells() / STEP_DIVISOR);
  }

  @Override
  public long stepCellsAtSafepoint() {
    return 1;
  }

  @Override
  public boolean collectsJavaBeforeCycle(long usedWords, int newHolders, long javaBytes) {
    return false;
  }

  @Override
  public boolean poisonsFreedWords() {
    return true;
  }

  @Override
  public boolean checksHeapOf(long usedWords) {
    return usedWords <= THOROUGH_WORDS;
  }

  @Override
  public boolean checksSharedHeap() {
    return true;
  }

  @Override
  int maxDepth() {
    return Integer.MAX_VALUE;
  }

  @Override
  int backOffFactor() {
    return 0;
  }

  @Override
  long sliceBudgetWords() {
    return 0;
  }

  private boolean isSmall(int base) {
    return state.top - base <= THOROUGH_WORDS;
  }
}
