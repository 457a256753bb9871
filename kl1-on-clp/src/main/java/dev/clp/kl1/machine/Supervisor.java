package dev.clp.kl1.machine;

/** Runs each time slice, and may act at its end, while the words it has seen are still valid. */
@FunctionalInterface
public interface Supervisor {
  /** The run goes on for as long as this leaves a goal ready. It must not collect. */
  void runSlice(Engine engine);
}
