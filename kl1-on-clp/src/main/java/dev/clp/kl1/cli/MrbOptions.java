package dev.clp.kl1.cli;

import dev.clp.kl1.machine.MrbMode;
import dev.clp.kl1.machine.MrbSettings;
import picocli.CommandLine.Option;

/** The options that choose and watch the MRB scheme. */
final class MrbOptions {
  @Option(
      names = "--mrb",
      paramLabel = "MODE",
      description = "full (free lists), update (in place only; the default) or off.")
  MrbMode mode = MrbSettings.DEFAULT.mode();

  @Option(
      names = "--mrb-check",
      description = "Check between reductions that nothing behind a white pointer is shared.")
  boolean checks;

  @Option(
      names = "--mrb-stats",
      description = "Add words, lifetimes and instruction counts to the statistics. Slower.")
  boolean counts;

  MrbSettings settings() {
    return new MrbSettings(mode, checks, counts);
  }
}
