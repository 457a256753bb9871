package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.CONTEXT;
import static dev.clp.kl1.machine.Scheduler.LINK;
import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The goals that wait for no variable, in the order in which they will run.
 *
 * <p>The order is KLIC's: depth first, with the goals that a reduction wakes ahead of its own body
 * goals. They gather in the woken list until the reduction ends.
 *
 * <p>The ready stack and the woken list hold only goals of the running priority, which is the
 * highest that has any once a reduction has ended.
 */
final class ReadyGoals {
  /** A few milliseconds, for a goal that loops until one that it has woken has run. */
  private static final int MAX_BATCH_REDUCTIONS = 1 << 20;

  final ParkedGoals parked;

  /**
   * Whether a goal may go on for a while after it has woken another. Workers start consumers before
   * their producers have ended, and KLIC's order would then switch between them at every element.
   */
  boolean batchesWakes;

  /** The ready stack of the running priority. */
  long top = Words.NIL;

  private final Store store;
  private final Contexts contexts;
  private final WaitCensus census;
  private final PriorityLevels otherLevels;
  private long priority = Scheduler.INITIAL_PRIORITY;
  private long woken = Words.NIL;
  private long firstWoken = Words.NIL;

  /**
   * Whether a goal of higher priority or a parked one is ready, or a pause is requested. Any thread
   * may set it.
   */
  private volatile boolean interrupted;

  /** Written before {@link #interrupted} is set, and read after that is cleared. */
  private volatile boolean isPauseRequested;

  private @Nullable Runnable onPause;
  private long batchLength;

  ReadyGoals(Store store, Anchors anchors, Contexts contexts, WaitCensus census) {
    this.census = census;
    this.store = store;
    this.contexts = contexts;
    this.otherLevels = new PriorityLevels(store, anchors);
    this.parked = new ParkedGoals(anchors, () -> interrupted = true);
  }

  long priority() {
    return priority;
  }

  boolean isEmpty() {
    return top == Words.NIL;
  }

  boolean hasWoken() {
    return woken != Words.NIL || interrupted;
  }

  /** As {@link #hasWoken}, but woken goals may have to wait for the end of a batch. */
  boolean mustYield(int reductions) {
    return (woken != Words.NIL && isBatchOver(reductions)) || interrupted;
  }

  /** Counts reductions that were made while a woken goal waited. */
  boolean isBatchOver(int reductions) {
    if (!batchesWakes) {
      return true;
    }
    batchLength += reductions;
    return batchLength >= MAX_BATCH_REDUCTIONS;
  }

  boolean isInterrupted() {
    return interrupted;
  }

  /** Sets what the owner's thread does, between goals, about a requested pause. */
  void setOnPause(Runnable action) {
    onPause = action;
  }

  void requestPause() {
    isPauseRequested = true;
    interrupted = true;
  }

  void forgetPause() {
    isPauseRequested = false;
  }

  long takeTop() {
    long goal = top;
    top = store.element(goal, LINK);
    store.setElement(goal, LINK, Words.NIL);
    return goal;
  }

  void putOnTop(long goalPriority, long goal) {
    if (goalPriority == priority) {
      store.setElement(goal, LINK, top);
      top = goal;
    } else {
      addToOtherLevel(goalPriority, goal);
    }
  }

  /** Adds a goal of the running priority to the woken list. */
  void addWoken(long goal) {
    if (woken == Words.NIL) {
      firstWoken = goal;
    }
    store.setElement(goal, LINK, woken);
    woken = goal;
  }

  /** Adds a goal that has waited, and gives it the context word of a ready one. */
  void resume(long goal, long goalPriority, long contextWord) {
    census.noteEnd(Words.address(goal));
    // An integer needs no barrier, however old the record is.
    store.initialize(goal, CONTEXT, contextWord);
    if (goalPriority == priority) {
      addWoken(goal);
    } else {
      addToOtherLevel(goalPriority, goal);
    }
  }

  void mergeWoken() {
    batchLength = 0;
    if (woken != Words.NIL) {
      store.setElement(firstWoken, LINK, top);
      top = woken;
      woken = Words.NIL;
    }
  }

  /** Goes on to the highest priority that has goals, and returns whether that is another. */
  boolean chooseLevel() {
    return (interrupted || top == Words.NIL) && changeLevel();
  }

  /** Blocks until one parked goal's event has happened. */
  void awaitParkedGoal() {
    parked.releaseNext(this::resumeParked);
  }

  void dropDeadParkedGoals() {
    parked.removeIf(goal -> contexts.isDead(store.element(goal, CONTEXT)));
  }

  /** Visits each priority and its stack, the highest first. */
  void forEachLevel(BiConsumer<Long, Long> visitor) {
    visitor.accept(priority, top);
    otherLevels.forEach(visitor);
  }

  void clear() {
    top = Words.NIL;
    woken = Words.NIL;
    parked.clear();
    while (otherLevels.highest() != PriorityLevels.NONE) {
      otherLevels.removeHighest();
    }
  }

  private boolean changeLevel() {
    interrupted = false;
    if (isPauseRequested) {
      requireNonNull(onPause).run();
    }
    parked.releaseFinished(this::resumeParked);
    mergeWoken();
    long highest = otherLevels.highest();
    if (highest == PriorityLevels.NONE || (highest < priority && top != Words.NIL)) {
      return false;
    }
    long stack = otherLevels.removeHighest();
    if (top != Words.NIL) {
      otherLevels.add(priority, top);
    }
    top = stack;
    priority = highest;
    return true;
  }

  private void resumeParked(long goal) {
    long word = store.element(goal, CONTEXT);
    if (word < 0) {
      resume(goal, ~word, 0);
    } else {
      Context context = requireNonNull(contexts.find(word));
      resume(goal, context.priority, context.word);
    }
  }

  private void addToOtherLevel(long goalPriority, long goal) {
    otherLevels.push(goalPriority, goal);
    if (goalPriority > priority) {
      interrupted = true;
    }
  }
}
