package dev.clp.benchmarks.cli;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.SuiteRun;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;

/** A suite with its name on the command line and its title in the report. */
record NamedSuite(String name, String title, Suite suite) {

  /** What the suite throws becomes a failed check, so that its figures so far are kept. */
  SuiteRun run(boolean quick, Consumer<String> progress) {
    Instant start = Instant.now();
    Results results = new Results(progress);
    try {
      suite.run(quick, results);
    } catch (RuntimeException | OutOfMemoryError e) {
      results.check("the suite runs to its end; it stopped with " + e, false);
    }
    return new SuiteRun(
        name,
        title,
        quick,
        start.truncatedTo(ChronoUnit.SECONDS).toString(),
        Duration.between(start, Instant.now()).toMillis() / 1e3,
        Platform.describe(),
        results.ratios(),
        results.blocks(),
        results.checks(),
        results.skippedPeers());
  }
}
