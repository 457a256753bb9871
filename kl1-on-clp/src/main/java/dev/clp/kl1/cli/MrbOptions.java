package dev.clp.kl1.cli;

import dev.clp.kl1.machine.MrbMode;
import dev.clp.kl1.machine.MrbSettings;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose and watch the MRB scheme. */
final class MrbOptions {
  @Option(
      names = "--mrb",
      paramLabel = "MODE",
      converter = ModeConverter.class,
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

  static final class ModeConverter implements ITypeConverter<MrbMode> {
    @Override
    public MrbMode convert(String name) {
      for (MrbMode mode : MrbMode.values()) {
        if (mode.name().toLowerCase(Locale.ROOT).equals(name)) {
          return mode;
        }
      }
      throw new TypeConversionException("expected full, update or off, not '" + name + "'");
    }
  }
}
