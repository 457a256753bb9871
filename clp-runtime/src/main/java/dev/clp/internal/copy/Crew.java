package dev.clp.internal.copy;

/** Whoever runs the copiers of a {@link ParallelCopy}. */
public interface Crew {
  int copiers();

  /**
   * The copier that starts from a set of roots. The sets are the collection's arrays of locals, in
   * order, and last the heap's own roots.
   */
  int copierFor(int rootSet);

  /** Returns when the copy is over. */
  void run(ParallelCopy copy);
}
