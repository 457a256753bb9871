package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.List;

/** The MRB modes and the emulator beside KLIC, at the small sizes. */
public final class Kl1ModesSuite implements Suite {
  private static final Setting EMULATOR = setting("emulator", "update");
  private static final List<Setting> SETTINGS =
      List.of(setting("jvm", "update"), setting("jvm", "off"), setting("jvm", "full"), EMULATOR);

  @Override
  public void run(boolean quick, Results results) {
    try (Workspace workspace = new Workspace()) {
      Setting.warmUp(workspace);
      Race race = new Race(workspace, results, quick ? 1 : 3);
      Table times = new Comparison(SETTINGS, Workload.Size.SMALL).run(race);
      if (Klic.isOnPath()) {
        Table summary = results.table("Time over KLIC's", "Engine and --mrb");
        summary.column("Geometric mean", 2).column("Worst program", 2);
        for (Setting setting : SETTINGS) {
          String ratio = Comparison.ratio(setting);
          summary.row(setting.name(), times.geometricMean(ratio), times.greatest(ratio));
        }
      }
      double emulator = times.geometricMean(Comparison.ratio(EMULATOR));
      results.atMost("Geometric mean of the emulator's time over KLIC's", emulator, 12);
    }
  }

  private static Setting setting(String engine, String mode) {
    return Setting.of(engine + " " + mode, Comparison.HEAP, "--engine", engine, "--mrb", mode);
  }
}
