package dev.clp.kl1.machine.goal;

import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.failure.RunStopped;
import dev.clp.kl1.machine.term.Anchors;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.LongPredicate;

/**
 * Goals that wait for something outside the machine, such as a timer or a socket. Other threads
 * touch only the queue of finished waits, the alarm and the cancellation.
 */
final class ParkedGoals {
  private final Anchors anchors;
  private final Runnable alarm;
  private final BlockingQueue<Wait> finished = new LinkedBlockingQueue<>();
  private final Map<Wait, Integer> slots = new HashMap<>();

  private record Wait(long serialNumber, long priority) {}

  /** Takes a goal whose event has happened. */
  interface Receiver {
    void accept(long goal, long priority);
  }

  /** Ends the run. It goes through the queue, so as to end a wait for the others too. */
  private static final Wait CANCELLATION = new Wait(-1, 0);

  private long waitsBegun;

  ParkedGoals(Anchors anchors, Runnable alarm) {
    this.anchors = anchors;
    this.alarm = alarm;
  }

  boolean isEmpty() {
    return slots.isEmpty();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The goal reads the event's own outcome.
  void add(long goal, long priority, CompletableFuture<?> event) {
    Wait wait = new Wait(waitsBegun++, priority);
    slots.put(wait, anchors.hold(goal));
    event.whenComplete(
        (result, fault) -> {
          finished.add(wait);
          alarm.run();
        });
  }

  void cancel() {
    finished.add(CANCELLATION);
    alarm.run();
  }

  void removeIf(LongPredicate isUnwanted) {
    for (Iterator<Integer> each = slots.values().iterator(); each.hasNext(); ) {
      int slot = each.next();
      if (isUnwanted.test(anchors.get(slot))) {
        anchors.release(slot);
        each.remove();
      }
    }
  }

  void releaseFinished(Receiver receiver) {
    for (Wait wait = finished.poll(); wait != null; wait = finished.poll()) {
      release(wait, receiver);
    }
  }

  /** Blocks until one wait is over. */
  void releaseNext(Receiver receiver) {
    try {
      release(finished.take(), receiver);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ProgramFailure("interrupted while waiting for a timer or socket");
    }
  }

  private void release(Wait wait, Receiver receiver) {
    if (wait.equals(CANCELLATION)) {
      throw RunStopped.cancelled();
    }
    Integer slot = slots.remove(wait);
    if (slot != null) {
      receiver.accept(anchors.release(slot), wait.priority());
    }
  }
}
