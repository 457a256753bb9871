package dev.clp.internal.heap.policy;

import dev.clp.internal.heap.core.Generations;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.word.Since;

/**
 * The figures that a {@link Policy} decides on, and the thresholds in which it leaves its decisions
 * for running code to poll. The heap extends this class, so a poll reads fields of the one object
 * that woven code holds, and calls the policy only when a threshold has been passed.
 */
public class HeapState {
  /** What the heap has run out of. Each is a bit of {@link #shortages}. */
  static final int DYNAMIC_FULL = 1;

  static final int SEMI_STATIC_FULL = 2;

  /** One of the two areas, which may be all garbage, is about to stop the other growing. */
  static final int SQUEEZED = 4;

  // The figures, which the areas keep up to date.
  protected int top;

  /** Woven code restores it with no call, which could overflow the stack and skip a handler. */
  @Since(2)
  public long scope = Scope.TOP_LEVEL;

  /** The height of the shadow stack, which woven code restores in the same way. */
  @Since(2)
  public int heldCount;

  protected int capacityWords;
  protected long reclaimedWords;
  protected boolean isMarking;
  private long semiStaticBytes;
  private final Generations generations = new Generations();

  // The rest is written only by the policy.

  /** A returning function with fewer words than this is left alone. */
  protected int exitWords;

  /** The same for a function that may start a cycle: 0 while one is requested. */
  protected int markingExitWords;

  /** A loop is collected each time it has made this many words. */
  int nurseryWords;

  /** While the top is below this, the {@link BackOff} puts marking off. */
  int backOffBelow;

  /** Scopes below this have work to do at their next safepoint, however small they are. */
  long safepointBelow;

  /** Whether the next call from plain code should begin with a collection. */
  boolean isCrowded;

  int shortages;

  protected HeapState() {}

  /** The first free address of the dynamic area. */
  public final int top() {
    return top;
  }

  /** The innermost entry of the free-cell stack. */
  public final long scope() {
    return scope;
  }

  /** Makes {@code own} the innermost scope, as after a call out or a caught exception. */
  public final void resume(long own) {
    scope = own;
  }

  /** Where the innermost scope's young cells begin. Those may be written without the barrier. */
  public final int base() {
    return Scope.base(scope);
  }

  /** Where the innermost scope's cells begin, old ones included. */
  public final int floor() {
    return generations.floor(scope);
  }

  public final Generations generations() {
    return generations;
  }

  /** Whether the running code is plain Java, whose scope the functions it calls must collect. */
  public final boolean isOpen() {
    return Scope.isOpen(scope);
  }

  /** All the words that the dynamic area has ever handed out. */
  public final long allocatedWords() {
    return reclaimedWords + top;
  }

  /** The memory that the semi-static area has taken from Java. */
  public final long semiStaticBytes() {
    return semiStaticBytes;
  }

  public final void addSemiStaticBytes(long change) {
    semiStaticBytes += change;
  }

  /** Turns the snapshot barrier on dynamic cells on or off. */
  public final void setMarking(boolean isMarking) {
    this.isMarking = isMarking;
  }

  /** Whether the innermost scope has grown enough to be collected. */
  public final boolean isDue() {
    return top - (int) scope >= nurseryWords && top >= backOffBelow;
  }

  /** As {@link #isDue} or {@link #wantsSafepoint}. */
  public final boolean isDueOrWanted() {
    return (top - (int) scope >= nurseryWords && top >= backOffBelow) || scope < safepointBelow;
  }

  /** Whether the innermost scope should come to a safepoint, even if it is not due. */
  public final boolean wantsSafepoint() {
    return scope < safepointBelow;
  }

  /** Whether an allocation has failed, or is about to, and no collection has made room since. */
  public final boolean isExhausted() {
    return shortages != 0;
  }

  /** Whether a call from plain code should make room before it starts. */
  public final boolean needsRoom() {
    return isCrowded || isExhausted();
  }

  final void setExitWords(int words) {
    exitWords = words;
    setSafepointBelow(safepointBelow);
  }

  final void setSafepointBelow(long bound) {
    safepointBelow = bound;
    markingExitWords = bound == Scope.MARKING_BARRED ? 0 : exitWords;
  }

  final boolean has(int shortage) {
    return (shortages & shortage) != 0;
  }
}
