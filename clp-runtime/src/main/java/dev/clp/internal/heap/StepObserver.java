package dev.clp.internal.heap;

/** Sees each step of a heap's incremental marker, for measurements. It must not use the heap. */
public interface StepObserver {
  // Not a lambda, which would cost every program some start-up time.
  StepObserver NONE =
      new StepObserver() {
        @Override
        public void afterStep(long nanos, long workCells) {}
      };

  void afterStep(long nanos, long workCells);
}
