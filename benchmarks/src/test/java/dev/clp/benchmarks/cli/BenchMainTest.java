package dev.clp.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.benchmarks.Resources;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchMainTest {
  private static final Suite RIGHT =
      (quick, results) -> {
        results.progress("adding");
        results.table("Sums", "Sum").column("Value", 0).row("small", quick ? 1234 : 5678);
        results.check("the sum is right", true);
        results.ratio("Time to add", "fingers", List.of(0.5, 8.0));
        results.ratio("Time to add", "toes", List.of(0.25, Table.MISSING));
        results.ratio("Time to add", "an abacus", List.of(Table.MISSING));
        results.skip("Abacus", "it is not installed");
      };
  private static final Suite WRONG = (quick, results) -> results.check("two is three", false);
  private static final Suite BROKEN =
      (quick, results) -> {
        results.table("Before", "Row").column("Value", 0).row("kept", 4321);
        throw new IllegalStateException("out of beads");
      };
  private static final List<NamedSuite> SUITES =
      List.of(
          new NamedSuite("broken", "The broken one", BROKEN),
          new NamedSuite("wrong", "The wrong one", WRONG),
          new NamedSuite("right", "The right one", RIGHT));

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path directory;

  @Test
  void aNamedSuiteRunsAlone() {
    assertThat(bench(directory, "--quick", "right")).isZero();
    assertThat(out.toString()).contains("1,234", "Abacus skipped");
    assertThat(err.toString()).contains("[1/1] right: adding");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("right.json", "report.html");
    assertThat(directory.resolve("report.html")).content().contains("1,234", "Abacus skipped");
  }

  @Test
  void everyFormOpensWithTheRatiosToThePeers() {
    bench(directory, "right");
    assertThat(out.toString())
        .containsSubsequence("Ratios to the peers", "Sums")
        .containsPattern("against fingers +2.00 +0.50 +8.00\n")
        .containsPattern("against toes +- +- +-\n")
        .doesNotContain("against an abacus");
    assertThat(directory.resolve("report.html"))
        .content()
        .containsSubsequence("Ratios to the peers", "against fingers", "2.00", "Suites", "Sums");
    assertThat(directory.resolve("right.json"))
        .content()
        .containsSubsequence("\"ratios\"", "fingers", "\"blocks\"");
  }

  @Test
  void aFileOfTheFirstReleaseStillOpens() throws IOException {
    String saved = Resources.text(BenchMainTest.class, "released-holders.json");
    Files.writeString(directory.resolve("holders.json"), saved);
    assertThat(bench(directory, "--report")).isZero();
    assertThat(directory.resolve("report.html"))
        .content()
        .contains("<h2>Collections among many holders", "<td>default</td><td>1.99</td>")
        .doesNotContain("Ratios to the peers");
  }

  @Test
  void suitesThatFailAreReportedAndTheRestStillRun() {
    assertThat(bench(directory)).isEqualTo(1);
    assertThat(err.toString()).contains("checks failed in broken, wrong");
    assertThat(directory.resolve("report.html"))
        .content()
        .contains("out of beads", "4,321", "Check failed: two is three", "5,678");
  }

  @Test
  void separateRunsMakeOneReportInTheOrderOfTheSuites() {
    bench(directory, "right");
    bench(directory.resolve("other"), "wrong");
    String wrong = directory.resolve("other/wrong.json").toString();
    assertThat(bench(directory, "--report", directory.toString(), wrong, wrong)).isEqualTo(1);
    assertThat(directory.resolve("report.html"))
        .content()
        .containsSubsequence("<h2>The wrong one", "<h2>The right one")
        .containsOnlyOnce("<h2>The wrong one");
    assertThat(bench(directory, "--report")).isZero();
  }

  @Test
  void twoRunsOfOneSuiteAreRefused() {
    Path other = directory.resolve("other");
    bench(directory, "right");
    bench(other, "right");
    assertThat(bench(directory, "--report", directory.toString(), other.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("are both runs of right");
  }

  @Test
  void badUsageNamesItsCause() throws IOException {
    Path file = Files.writeString(directory.resolve("file"), "");
    assertThat(bench(directory, "rite")).isEqualTo(2);
    assertThat(bench(directory, "--report")).isEqualTo(2);
    assertThat(bench(directory, "--report", "absent.json")).isEqualTo(2);
    assertThat(bench(file, "right")).isEqualTo(2);
    assertThat(err.toString())
        .contains("no suite named rite", "The right one", "holds no JSON files")
        .contains("absent.json: no such file", file + " is not a directory");
    assertThat(out.toString()).isEmpty();
  }

  private int bench(Path output, String... arguments) {
    Stream<String> all =
        Stream.concat(Stream.of("--output", output.toString()), Stream.of(arguments));
    return BenchMain.commandLine(SUITES)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(all.toArray(String[]::new));
  }
}
