package dev.clp.kl1.workers;

import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of time in which the workers share the heap: who is busy, and why it ends.
 *
 * <p>A worker counts as busy from the moment it is sent a goal, and only a busy one sends. So once
 * the count is 0 no goal is ready or on its way. A sender writes the box and then reads the
 * receiver's state, and a worker that goes idle writes its state and then reads the box. All four
 * accesses are volatile, so at least one of the two sees the other.
 */
final class ParallelPhase {
  private static final int IDLE = 0;
  private static final int BUSY = 1;

  private final AtomicIntegerArray states;
  private final AtomicInteger busyCount = new AtomicInteger();
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
  private final Runnable onEnding;
  private volatile boolean isEnding;

  /** The first worker, and the helpers that may be touching the heap. It ends with the last. */
  private final Phaser present = new Phaser(1);

  /** All workers begin idle. */
  ParallelPhase(int workers, Runnable onEnding) {
    this.states = new AtomicIntegerArray(workers);
    this.onEnding = onEnding;
  }

  boolean isIdle(int node) {
    return states.get(node) == IDLE;
  }

  /** Makes a worker busy, and returns false if it was so already. */
  boolean rouse(int node) {
    if (!isIdle(node)) {
      return false;
    }
    // Counted first, since the worker may see its state and be idle again at once.
    busyCount.incrementAndGet();
    if (states.compareAndSet(node, IDLE, BUSY)) {
      return true;
    }
    countOff();
    return false;
  }

  /** The first step of going idle. The worker must then look in its box, and {@link #countOff}. */
  void markIdle(int node) {
    states.set(node, IDLE);
  }

  void countOff() {
    if (busyCount.decrementAndGet() == 0) {
      end();
    }
  }

  boolean isEnding() {
    return isEnding;
  }

  /** Any thread may call this, any number of times. */
  void end() {
    if (!isEnding) {
      isEnding = true;
      onEnding.run();
    }
  }

  /** Ends the phase. Only the first cause is kept. */
  void fail(RuntimeException cause) {
    failure.compareAndSet(null, cause);
    end();
  }

  @Nullable RuntimeException failure() {
    return failure.get();
  }

  /** Lets a helper take part until it {@linkplain #depart departs}, unless it is too late. */
  boolean admit() {
    return !isEnding && present.register() >= 0;
  }

  void depart() {
    present.arriveAndDeregister();
  }

  /**
   * To be called once, when the phase is ending. All that the helpers did happens before this
   * returns.
   */
  void awaitDepartures() {
    present.awaitAdvance(present.arriveAndDeregister());
  }
}
