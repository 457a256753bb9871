package dev.clp.kl1.cli;

import java.util.List;
import picocli.CommandLine.Option;

/** The option that hides the compiler's warnings. */
final class WarningOptions {
  @Option(names = "--no-warnings", description = "Do not warn of variables that occur only once.")
  boolean areHidden;

  void print(List<String> warnings, Environment environment) {
    if (!areHidden) {
      warnings.forEach(environment.err()::println);
    }
  }
}
