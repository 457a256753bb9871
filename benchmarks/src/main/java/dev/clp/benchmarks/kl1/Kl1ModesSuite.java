package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.Results;
import java.util.List;

/** The MRB modes and the emulator beside KLIC, at the small sizes. */
public final class Kl1ModesSuite implements Suite {

  private static final List<Setting> SETTINGS =
      List.of(
          setting("jvm", "update"),
          setting("jvm", "off"),
          setting("jvm", "full"),
          setting("emulator", "update"));

  @Override
  public void run(boolean quick, Results results) {
    try (Workspace workspace = new Workspace()) {
      Setting.warmUp(workspace);
      Race race = new Race(workspace, results, quick ? 1 : 3);
      results.note("Each of our columns is named by its --engine and its --mrb mode.");
      new Comparison(SETTINGS, Workload.Size.SMALL).run(race);
    }
  }

  private static Setting setting(String engine, String mode) {
    return Setting.of(engine + " " + mode, Comparison.HEAP, "--engine", engine, "--mrb", mode);
  }
}
