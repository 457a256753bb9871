package dev.clp.internal.heap.stats;

/** Sees each step of a heap's incremental marker, for measurements. It must not use the heap. */
public interface StepObserver {
  void afterStep(long nanos, long workCells);
}
