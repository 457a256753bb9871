package dev.clp.internal.heap;

import java.lang.ref.Cleaner;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps something for each thread of a fork-join pool until that thread ends. A thread-local will
 * not do, since the common pool clears those between tasks.
 *
 * @param <V> what is kept
 */
final class PoolThreads<V> {
  private final Map<Thread, V> kept = new HashMap<>();
  private final Cleaner cleaner = Cleaner.create();
  private boolean isWatching;

  synchronized @Nullable V get(Thread thread) {
    return kept.get(thread);
  }

  synchronized void put(Thread thread, V value) {
    kept.put(thread, value);
    watch();
  }

  /** Nothing tells of a thread's end, so the threads are looked at after each Java collection. */
  private void watch() {
    if (!isWatching && !kept.isEmpty()) {
      cleaner.register(new Object(), this::dropEnded);
      isWatching = true;
    }
  }

  private synchronized void dropEnded() {
    isWatching = false;
    kept.keySet().removeIf(thread -> !thread.isAlive());
    watch();
  }
}
