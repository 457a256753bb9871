package dev.clp.kl1.machine;

/** Something that runs KL1-B. */
public interface Engine {
  /**
   * Runs ready goals, at least one, until none is left or the time slice is over. It must not
   * collect, and must leave every term that it still needs in a goal record.
   */
  void runSlice();
}
