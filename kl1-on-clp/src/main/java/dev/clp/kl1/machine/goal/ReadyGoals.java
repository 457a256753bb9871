package dev.clp.kl1.machine.goal;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.RunStopped;
import dev.clp.kl1.machine.term.Anchors;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The goals that wait for no variable, in the order in which they will run. Nothing here collects.
 *
 * <p>The order is KLIC's: depth first, with the goals that a reduction wakes ahead of its own body
 * goals. They gather in the woken list until the reduction ends.
 *
 * <p>The ready stack and the woken list hold only goals of the running priority, which is the
 * highest that has any once a reduction has ended.
 */
public final class ReadyGoals {
  /** The priority of the initial goal. The lowest is 0. */
  public static final long INITIAL_PRIORITY = Words.MAX_INTEGER - 1;

  /** A few milliseconds, for a goal that loops until one that it has woken has run. */
  private static final int MAX_BATCH_REDUCTIONS = 1 << 20;

  private final GoalRecords records;
  private final WaitCensus census;
  private final PriorityLevels otherLevels;
  private final ParkedGoals parked;

  private long priority = INITIAL_PRIORITY;

  /** The ready stack of the running priority. */
  private long top = Words.NIL;

  private long woken = Words.NIL;
  private long firstWoken = Words.NIL;
  private boolean isManaged;
  private boolean batchesWakes;
  private long batchReductions;

  /**
   * Whether a goal of higher priority or a parked one is ready, or a pause is requested. Any thread
   * may set it.
   */
  private volatile boolean interrupted;

  /** Written before {@link #interrupted} is set, and read after that is cleared. */
  private volatile boolean isPauseRequested;

  private @Nullable Runnable onPause;

  public ReadyGoals(GoalRecords records, Anchors anchors, WaitCensus census) {
    this.records = records;
    this.census = census;
    this.otherLevels = new PriorityLevels(records, anchors);
    this.parked = new ParkedGoals(anchors, () -> interrupted = true);
  }

  public long priority() {
    return priority;
  }

  public boolean isEmpty() {
    return top == Words.NIL;
  }

  /** The next goal, or NIL. The others of its priority are chained behind it. */
  public long top() {
    return top;
  }

  /** Replaces the ready stack: an empty one, or one that a collection has moved. */
  public void setTop(long stack) {
    top = stack;
  }

  /** Whether the goal on top may run only once the dispatcher has admitted it. */
  public boolean isManaged() {
    return isManaged;
  }

  public void manage() {
    isManaged = true;
  }

  /**
   * Lets a goal go on for a while after it has woken another. Workers start consumers before their
   * producers have ended, and KLIC's order would then switch between them at every element.
   */
  public void batchWakes() {
    batchesWakes = true;
  }

  /** Whether another goal is due before the body goals of the current reduction. */
  public boolean hasWoken() {
    return woken != Words.NIL || interrupted;
  }

  /** As {@link #hasWoken}, after so many more reductions, if woken goals wait for a batch's end. */
  public boolean mustYield(int reductions) {
    return (woken != Words.NIL && isBatchOver(reductions)) || interrupted;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  /** Sets what the owner's thread does, between goals, about a requested pause. */
  public void setOnPause(Runnable action) {
    onPause = action;
  }

  public void requestPause() {
    isPauseRequested = true;
    interrupted = true;
  }

  public void forgetPause() {
    isPauseRequested = false;
  }

  public long pop() {
    long goal = top;
    top = records.unlink(goal);
    return goal;
  }

  /** As {@link #pop()}, for a caller that has the heap's array at hand. */
  public long pop(long[] words) {
    long goal = top;
    top = GoalRecords.unlink(words, goal);
    return goal;
  }

  /** Pushes a chain of goals of this time slice, so that the first is on top. */
  public void pushYoung(long first, long last) {
    records.initializeLink(last, top);
    top = first;
  }

  public void push(long goalPriority, long goal) {
    if (goalPriority == priority) {
      records.setLink(goal, top);
      top = goal;
    } else {
      addToOtherLevel(goalPriority, goal);
    }
  }

  /** Adds a goal of the running priority to the woken list. */
  public void addWoken(long goal) {
    if (woken == Words.NIL) {
      firstWoken = goal;
    } else {
      records.setLink(goal, woken);
    }
    woken = goal;
  }

  /** Adds a goal that has waited. */
  public void resume(long goal, long goalPriority) {
    census.noteEnd(Words.address(goal));
    records.setContextWord(goal, ContextWords.asReady(records.contextWord(goal)));
    if (goalPriority == priority) {
      addWoken(goal);
    } else {
      addToOtherLevel(goalPriority, goal);
    }
  }

  /** As {@link #resume}, for a plain goal of this time slice and of the running priority. */
  public void resumeYoung(long[] words, long goal) {
    census.noteYoungEnd();
    GoalRecords.setContextWord(words, goal, ContextWords.PLAIN_READY);
    if (woken == Words.NIL) {
      firstWoken = goal;
    } else {
      GoalRecords.initializeLink(words, goal, woken);
    }
    woken = goal;
  }

  /** Does as {@link #mergeWoken} if that needs no barrier, and returns whether it did. */
  public boolean mergeWokenIfYoung(long[] words, int base) {
    if (woken != Words.NIL) {
      if (Words.address(firstWoken) < base) {
        return false;
      }
      GoalRecords.initializeLink(words, firstWoken, top);
      top = woken;
      woken = Words.NIL;
    }
    batchReductions = 0;
    return true;
  }

  /** Puts the woken goals on top of the ready stack. */
  public void mergeWoken() {
    batchReductions = 0;
    if (woken != Words.NIL) {
      records.setLink(firstWoken, top);
      top = woken;
      woken = Words.NIL;
    }
  }

  /** Goes on to the highest priority that has goals, and returns whether that is another. */
  public boolean chooseLevel() {
    return (interrupted || top == Words.NIL) && changeLevel();
  }

  /** Sets a waiting goal of the running priority aside until an event has happened. */
  public void park(long goal, CompletableFuture<?> event) {
    census.noteSetAside();
    parked.add(goal, priority, event);
  }

  public boolean hasParkedGoal() {
    return !parked.isEmpty();
  }

  /** Blocks until one parked goal's event has happened. */
  public void awaitParkedGoal() {
    parked.releaseNext(this::resume);
  }

  public void dropParkedGoals(LongPredicate isUnwanted) {
    parked.removeIf(isUnwanted);
  }

  /** Has the run end with {@link RunStopped} after the current reduction. Any thread may ask. */
  public void cancel() {
    parked.cancel();
  }

  /** Visits each priority and its stack, the highest first. */
  public void forEachLevel(BiConsumer<Long, Long> visitor) {
    visitor.accept(priority, top);
    otherLevels.forEach(visitor);
  }

  public void clear() {
    top = Words.NIL;
    woken = Words.NIL;
    parked.removeIf(goal -> true);
    otherLevels.clear();
  }

  /** Counts reductions that were made while a woken goal waited. */
  private boolean isBatchOver(int reductions) {
    if (!batchesWakes) {
      return true;
    }
    batchReductions += reductions;
    return batchReductions >= MAX_BATCH_REDUCTIONS;
  }

  private boolean changeLevel() {
    interrupted = false;
    if (isPauseRequested) {
      requireNonNull(onPause).run();
    }
    parked.releaseFinished(this::resume);
    mergeWoken();
    long highest = otherLevels.highest();
    if (highest == PriorityLevels.NONE || (highest < priority && top != Words.NIL)) {
      return false;
    }
    long stack = otherLevels.remove(highest);
    if (top != Words.NIL) {
      otherLevels.add(priority, top);
    }
    top = stack;
    priority = highest;
    return true;
  }

  private void addToOtherLevel(long goalPriority, long goal) {
    otherLevels.push(goalPriority, goal);
    if (goalPriority > priority) {
      interrupted = true;
    }
  }
}
