package dev.clp.internal.heap.policy;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * Every decision on when and how much a heap collects. The collectors ask, act, and report back.
 *
 * <p>This is the default policy and, with the settings of {@link HeapPolicy#paper}, that of Oda's
 * paper (sections 3.4 and 3.5). {@link StressPolicy} overrides it for tests, and a client that
 * allocates in slices adjusts it with a {@link Pace}.
 *
 * <p>Whether to mark a region is answered with a <em>live limit</em>: the live words past which
 * marking gives up, {@link #NO_LIMIT}, or {@link #SKIP}.
 */
public sealed class Policy permits StressPolicy {
  /** The live limit of a region that should not be marked at all. */
  public static final int SKIP = -1;

  /** A live limit that marking never reaches. */
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Up to this limit on depth, the limit itself bounds how often a result is marked. */
  private static final int SHALLOW_DEPTH = 16;

  private static final int WORDS_PER_WORKER = 512 * 1024;

  final HeapState state;
  private final HeapPolicy settings;
  private final AreaSizer sizer;
  private final SemiStaticSizer semiStaticSizer;
  private final SafepointSchedule schedule;
  private final DeadHolders deadHolders;
  private final WrappedObjects wrappedObjects;
  private final BackOff backOff;
  private final ExaminedRegions examined = new ExaminedRegions();

  private @Nullable Pace pace;
  private long allocatedWordsAtPlainCall;

  Policy(HeapPolicy settings, HeapState state, long javaMaxBytes, boolean isCycleAlwaysWanted) {
    this.settings = settings;
    this.state = state;
    this.sizer = new AreaSizer(state, settings.maxBytes(), javaMaxBytes);
    this.semiStaticSizer = new SemiStaticSizer(state, settings, sizer);
    this.schedule = new SafepointSchedule(state, settings, sizer, isCycleAlwaysWanted);
    this.deadHolders = new DeadHolders(state, sizer);
    this.wrappedObjects = new WrappedObjects(state, schedule, javaMaxBytes);
    this.backOff = new BackOff(state, sizer);
    state.nurseryWords = sizer.nurseryWords();
    state.setExitWords(sizer.smallPartOfHeap((long) settings.minCells() * Words.PAIR_WORDS));
  }

  /** Chooses the policy that the settings ask for, and sets the state's first thresholds. */
  public static Policy of(HeapPolicy settings, HeapState state, long javaMaxBytes) {
    return settings.stress()
        ? StressPolicy.create(settings, state, javaMaxBytes)
        : new Policy(settings, state, javaMaxBytes, false);
  }

  public HeapPolicy settings() {
    return settings;
  }

  public AreaSizer sizer() {
    return sizer;
  }

  public SemiStaticSizer semiStaticSizer() {
    return semiStaticSizer;
  }

  public SafepointSchedule schedule() {
    return schedule;
  }

  public DeadHolders deadHolders() {
    return deadHolders;
  }

  public WrappedObjects wrappedObjects() {
    return wrappedObjects;
  }

  /** Starts to keep the pace of a client that allocates in slices. */
  public Pace declarePace() {
    pace = new Pace(sliceBudgetWords());
    return pace;
  }

  // Dynamic cells.

  /** The paper's TH1 and TH2: whether a scope that has just been popped is worth a look. */
  public boolean collectsAtExit(long scope, int floor) {
    return state.top - floor >= Math.max(1, state.exitWords) && Scope.depth(scope) <= maxDepth();
  }

  /** The live limit for such a scope, if some root may point into it. */
  public int liveLimitAtExit(int floor) {
    if (state.top < state.backOffBelow) {
      return SKIP;
    }
    return maxDepth() <= SHALLOW_DEPTH ? liveLimit(floor) : liveLimitUnlessExamined(floor);
  }

  /** The live limit for the innermost scope's young cells. */
  public int liveLimitInLoop() {
    return liveLimitUnlessExamined(state.base());
  }

  /**
   * Whether a scope's old cells should be collected too. What a back-off has piled up does not
   * count, since a minor collection may well free it.
   */
  public boolean isMajorDue(long scope) {
    return state.generations().isMajorDue(scope, state.top - backOff.words())
        || state.has(HeapState.DYNAMIC_FULL);
  }

  /** The top at which a scope that has just been collected whole is due again: when it doubles. */
  public int nextMajorAt(int floor) {
    int least = Math.max(2 * sizer.nurseryWords(), leastGrowthWords());
    int growth = Math.max(state.top - floor, least);
    return state.top + Math.min(growth, sizer.roomWords() / 2);
  }

  /** Whether the innermost function should take over the cells of plain code that called it. */
  public boolean adoptsCaller(long outer) {
    return Scope.isOpen(outer)
        && state.generations().floor(outer) != state.floor()
        && isMajorDue(state.scope)
        && (!Scope.isAged(outer) || isMajorDue(outer));
  }

  /** Follows a marking of the region from the base up, an abandoned one too. */
  public void afterMarking(int base, int topBefore, int markedWords) {
    afterCollection(base, topBefore);
    if (base == 0) {
      backOff.noteLiveWords(markedWords);
    }
    backOff.begin((long) markedWords * backOffFactor());
  }

  /** Follows the freeing of a region that had no roots. */
  public void afterDiscarding(int base, int topBefore) {
    afterCollection(base, topBefore);
    backOff.placeEnd();
  }

  /** Follows a minor collection of the scope with this floor, whether or not it marked. */
  public void afterMinor(int floor) {
    examined.merge(floor);
  }

  /** A call from plain code has begun by making room. */
  public void beforePlainCall() {
    state.isCrowded = false;
    allocatedWordsAtPlainCall = state.allocatedWords();
  }

  /**
   * A callee cannot free what plain code drops between two calls. So when much has been built and
   * there is little room for as much again, the next call looks first.
   */
  public void afterPlainCall() {
    int keptWords = state.top - state.floor();
    state.isCrowded =
        keptWords > sizer.roomWords() / 2
            && state.allocatedWords() - allocatedWordsAtPlainCall >= keptWords / 2;
  }

  /** What each worker of a shared heap may allocate between two collections, room allowing. */
  public int wordsPerWorker() {
    return WORDS_PER_WORKER;
  }

  // Semi-static cells.

  /** Whether a cycle is finished in the pause that starts it. */
  public boolean marksAtOnce() {
    return !settings.incremental();
  }

  /** How many cells are made between two steps of marking. */
  public int stepIntervalCells() {
    return settings.markInterval();
  }

  /** The work of each such step. */
  public int stepCells() {
    int share = (int) (settings.markStepShare() * semiStaticSizer.plannedCells());
    return Math.max(settings.markStep(), share);
  }

  /** The marking to do at a safepoint that was asked for a cycle, in cells. */
  public long stepCellsAtSafepoint() {
    return marksAtOnce() ? Long.MAX_VALUE : 0;
  }

  /**
   * The marking that a collection of dynamic cells pays for, so that a cycle ends, and its barrier
   * with it, though the program makes no more semi-static cells.
   */
  public int stepCellsAfterCollection(int regionWords) {
    return Math.min(stepCells(), regionWords);
  }

  /** Whether Java should collect before a cycle starts. See {@link DeadHolders}. */
  public boolean collectsJavaBeforeCycle(long usedWords, int newHolders, long javaBytes) {
    return deadHolders.maySaveSemiStaticCells(usedWords, newHolders, javaBytes);
  }

  // A full heap.

  public boolean isDynamicAreaFull() {
    return state.has(HeapState.DYNAMIC_FULL);
  }

  public void noteDynamicAreaFull() {
    beginRecovery(HeapState.DYNAMIC_FULL);
  }

  public void noteDynamicRoom() {
    state.shortages &= ~HeapState.DYNAMIC_FULL;
  }

  public void noteSemiStaticAreaFull() {
    beginRecovery(HeapState.SEMI_STATIC_FULL);
  }

  /** A cycle has found the semi-static area to have so many words in use. */
  public void noteSemiStaticWords(long usedWords) {
    if (usedWords * Long.BYTES < settings.maxBytes() * 3 / 4) {
      state.shortages &= ~HeapState.SEMI_STATIC_FULL;
    }
  }

  /** One area is about to stop the other growing, so both should be collected. */
  public void noteSqueeze() {
    beginRecovery(HeapState.SQUEEZED);
  }

  public void afterFullCollection() {
    state.shortages &= ~HeapState.SQUEEZED;
  }

  // Checks, of which this policy makes none.

  /** Whether freed words are overwritten, so that a stale term is noticed. */
  public boolean poisonsFreedWords() {
    return false;
  }

  /** Whether a heap with so many words in use should be checked in full before it is collected. */
  public boolean checksHeapOf(long usedWords) {
    return false;
  }

  /** Whether a shared heap should be verified after each collection, whatever its size. */
  public boolean checksSharedHeap() {
    return false;
  }

  int maxDepth() {
    return settings.maxDepth();
  }

  /** A client that has declared a pace of its own keeps it. */
  int backOffFactor() {
    return leastGrowthWords() == 0 ? settings.restFactor() : 0;
  }

  /** The memory that a client's slices are cut from. */
  long sliceBudgetWords() {
    return settings.maxBytes() / Long.BYTES;
  }

  private int liveLimitUnlessExamined(int base) {
    boolean isWorthMarking = examined.isWorthMarking(base, state.top - base, sizer.roomWords());
    return isWorthMarking ? liveLimit(base) : SKIP;
  }

  /** The paper's TH3. But close to the heap's limit, any garbage is worth having. */
  private int liveLimit(int base) {
    int regionWords = state.top - base;
    return regionWords > sizer.roomWords()
        ? NO_LIMIT
        : (int) (regionWords * (1 - settings.minGarbageRatio()));
  }

  private int leastGrowthWords() {
    return pace == null ? 0 : pace.leastGrowthWords();
  }

  private void afterCollection(int base, int topBefore) {
    examined.record(base, state.top);
    sizer.notePeak(topBefore);
    if (sizer.takeSqueeze()) {
      noteSqueeze();
    }
  }

  private void beginRecovery(int shortage) {
    schedule.beginRecovery(shortage);
    backOff.begin(0);
  }
}
