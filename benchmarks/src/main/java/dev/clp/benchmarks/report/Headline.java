package dev.clp.benchmarks.report;

import dev.clp.benchmarks.result.PeerRatio;
import dev.clp.benchmarks.result.SuiteRun;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import java.util.Optional;

/** The table of ratios to the peers, with which the page and each suite's text open. */
final class Headline {
  private Headline() {}

  /** There is none if no run was compared with a peer. */
  static Optional<Table> of(List<SuiteRun> runs) {
    Table table =
        new Table("Ratios to the peers: ours divided by theirs, so less is better", "Measure");
    table.columns(2, "Geometric mean", "Best", "Worst");
    for (SuiteRun run : runs) {
      for (PeerRatio ratio : run.ratios()) {
        String label =
            ratio.subject() + ", against " + ratio.peer() + (run.quick() ? " (quick)" : "");
        table.row(label, ratio.geometricMean(), ratio.least(), ratio.greatest());
      }
    }
    return table.rows().isEmpty() ? Optional.empty() : Optional.of(table);
  }
}
