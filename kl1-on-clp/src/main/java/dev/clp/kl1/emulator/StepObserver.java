package dev.clp.kl1.emulator;

/** Watches the inside of {@link Emulator#step}. */
public interface StepObserver {
  /** The running goal has noted its blockers, and is about to wait for them. */
  void beforeSuspension();
}
