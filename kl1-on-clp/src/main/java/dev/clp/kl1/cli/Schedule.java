package dev.clp.kl1.cli;

import dev.clp.kl1.machine.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * The order of one run, and its length.
 *
 * @param seed null for the usual order
 * @param maxReductions null for no limit
 */
record Schedule(@Nullable Long seed, @Nullable Long maxReductions) {
  static final String SEED_OPTION = "--random-schedule";
  static final String SEED_HELP = "Run goals in the random order that an integer stands for.";

  void applyTo(Scheduler scheduler) {
    if (seed != null) {
      scheduler.dispatcher().randomize(seed);
    }
    if (maxReductions != null) {
      scheduler.shoenTree().limitRun(maxReductions);
    }
  }
}
