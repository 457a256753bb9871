package dev.clp.kl1.cli;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.machine.mrb.MrbSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and watch the MRB scheme. */
final class MrbOptions {
  static final String MODE_HELP =
      "full (free lists; PDSS's default), update (in place only; KLIC's) or off.";

  @Option(names = "--mrb", paramLabel = "MODE", description = MODE_HELP)
  @Nullable MrbMode mode;

  @Option(
      names = "--mrb-check",
      description = "Check between reductions that nothing behind a white pointer is shared.")
  boolean checks;

  @Option(
      names = "--mrb-stats",
      description = "Add words, lifetimes and instruction counts to the statistics. Slower.")
  boolean counts;

  /** To find deadlocks as they arise takes all of the scheme. */
  static MrbMode usualMode(Dialect dialect) {
    return dialect.has(Dialect.Trait.EAGER_DEADLOCKS) ? MrbMode.FULL : MrbSettings.DEFAULT.mode();
  }

  /** Free lists reclaim on reading, which workers that share a structure cannot. */
  MrbSettings settings(Dialect dialect, int workers) {
    MrbMode chosen = mode == null ? usualMode(dialect) : mode;
    return new MrbSettings(
        workers > 1 && chosen.hasFreeLists() ? MrbMode.UPDATE : chosen, checks, counts);
  }
}
