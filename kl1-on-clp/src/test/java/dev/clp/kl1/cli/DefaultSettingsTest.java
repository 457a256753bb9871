package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other tests compile every predicate at its first call. These run the benchmark programs as a user
 * does, for long enough that they move from the emulator to compiled code on the way.
 */
class DefaultSettingsTest {
  private static final String COLD_RUNS = "dev.clp.kl1.coldRuns";
  private static final Path PROGRAMS =
      Path.of("..", "benchmarks", "src", "main", "resources", "dev", "clp", "benchmarks", "kl1");

  private record Run(Outcome outcome, long reductions, long allocatedWords) {}

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "nrev # rounds(2, 0, A)",
        "deriv # rounds(4, 0, A)",
        "primes # from(2, 5000, Ns), sieve(Ns, 0, A)",
        "queens # upto(1, 9, Rows), place(Rows, [], [], A)"
      })
  void programIsCompiledInMidRunAndGivesTheEmulatorsAnswer(String program, String goal)
      throws IOException {
    Run emulated = run(program, goal, "emulator");
    Run compiledAtOnce = run(program, goal, "jvm");
    Run asShipped = runWithDefaultColdRuns(program, goal);

    assertThat(emulated.outcome().status()).isZero();
    assertThat(emulated.outcome().out()).isNotBlank();
    assertThat(asShipped.outcome()).isEqualTo(emulated.outcome());
    assertThat(asShipped.reductions()).isEqualTo(emulated.reductions());
    // The engines allocate differently, so a third figure shows that each did some of the work.
    assertThat(asShipped.allocatedWords())
        .isNotIn(compiledAtOnce.allocatedWords(), emulated.allocatedWords());
  }

  private Run runWithDefaultColdRuns(String program, String goal) throws IOException {
    String forTests = System.clearProperty(COLD_RUNS);
    try {
      return run(program, goal, "jvm");
    } finally {
      System.setProperty(COLD_RUNS, forTests == null ? "0" : forTests);
    }
  }

  private Run run(String program, String goal, String engine) throws IOException {
    Path json = directory.resolve("statistics.json");
    String file = PROGRAMS.resolve(program + ".kl1").toString();
    String reporting = "klicio:klicio([stdout(normal(Out))]), " + goal + ", report(A, Out)";
    Outcome outcome =
        Kl1.command(
            NORMAL,
            "run",
            "--engine",
            engine,
            "--stats-json",
            json.toString(),
            "--goal",
            reporting,
            file);
    String statistics = Files.readString(json);
    return new Run(outcome, figure(statistics, "reductions"), figure(statistics, "allocatedWords"));
  }

  private static long figure(String statistics, String name) {
    Matcher member = Pattern.compile('"' + name + "\": (\\d+)").matcher(statistics);
    assertThat(member.find()).isTrue();
    return Long.parseLong(member.group(1));
  }
}
