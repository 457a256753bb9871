package dev.clp;

import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The memory that list code runs on. Each thread gets a heap on first use, so most programs never
 * name one. Make one to set its policy, to move work between threads, or to free its cells at once.
 *
 * <p>A heap serves one thread at a time, and its cells can be used only on it. {@link #run} and
 * {@link #call} do all the synchronisation that handing it to another thread needs.
 */
public final class Heap implements AutoCloseable {
  private final Memory memory;

  private Heap(Memory memory) {
    this.memory = memory;
  }

  /** Returns the heap that the calling thread's list code is using. */
  public static Heap current() {
    return new Heap(Memory.current());
  }

  /** Makes an empty heap with the policy that the system properties give. */
  public static Heap create() {
    return create(HeapPolicy.fromSystemProperties());
  }

  /** Makes an empty heap. It takes memory only as it fills. */
  public static Heap create(HeapPolicy policy) {
    return new Heap(Heaps.create(policy));
  }

  /**
   * Runs a task on the calling thread with this as its heap.
   *
   * @throws IllegalStateException if the heap is closed or another thread is using it
   */
  public void run(Runnable task) {
    Heaps.call(
        memory,
        () -> {
          task.run();
          return task;
        });
  }

  /**
   * As {@link #run}, for a task with a result.
   *
   * @throws IllegalStateException if the heap is closed or another thread is using it
   */
  public <R extends @Nullable Object> R call(Supplier<R> task) {
    return Heaps.call(memory, task);
  }

  /**
   * Collects now, in one pause: the whole heap, except the dynamic cells made by list functions
   * that are waiting for the caller to return.
   */
  public void collect() {
    Heaps.collect(memory);
  }

  /**
   * Checks every cell and root against the collector's invariants.
   *
   * @throws IllegalStateException naming the first fault
   */
  public void verify() {
    Heaps.verify(memory);
  }

  /** Returns the policy that the heap was made with. */
  public HeapPolicy policy() {
    return memory.policy().settings();
  }

  /** Returns what the heap has done so far; also after it is closed. */
  public HeapStatistics statistics() {
    return Heaps.statistics(memory);
  }

  /**
   * Frees the heap's memory. Closing it again does nothing.
   *
   * @throws IllegalStateException if a thread is using it
   */
  @Override
  public void close() {
    Heaps.close(memory);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Heap heap && heap.memory.equals(memory);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(memory);
  }

  @Override
  public String toString() {
    return Heaps.describe(memory);
  }
}
