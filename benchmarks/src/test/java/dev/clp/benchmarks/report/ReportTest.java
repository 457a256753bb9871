package dev.clp.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.SuiteRun;
import dev.clp.benchmarks.result.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String ODD = "<script>\"a\" & \\ %s \u00b5\n</script>";

  @TempDir Path directory;

  @Test
  void aRunThatIsReadBackMakesTheSamePage() throws IOException {
    Path file = directory.resolve("run.json");
    JsonReport.write(everyKindOfBlock(ODD), file);
    assertThat(file).content().doesNotContain("NaN");
    assertThat(HtmlReport.of(List.of(JsonReport.read(file))))
        .isEqualTo(HtmlReport.of(List.of(everyKindOfBlock(ODD))));
  }

  @Test
  void textStaysTextAndThePageNeedsNothingElse() {
    assertThat(HtmlReport.of(List.of(everyKindOfBlock(ODD))))
        .contains("&lt;script&gt;&quot;a&quot; &amp;")
        .doesNotContain("<script", "\"a\"", "src=", "url(", "http", "NaN", "Infinity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "quick" : true | "quick" : 1      | $.quick is not true or false
          "least"        | "lowest"         | $.ratios[0] has no member least
          "machine"      | "engine"         | $ has no member machine
          "Note"         | "Poem"           | no block has the type Poem
          "STACKED"      | "ROUND"          | .style is none of
          "decimals" : 2 | "decimals" : -1  | has -1 decimals
          "decimals" : 2 | "decimals" : 1e9 | has 1000000000 decimals
          [ 2.5, null ]  | [ 2.5 ]          | has 1 figures for 2 columns
          "suite" :      | "suite"          | field name and value on line 2
          """)
  void aDamagedFileIsNamedWithItsFault(String right, String wrong, String fault)
      throws IOException {
    Path file = directory.resolve("run.json");
    JsonReport.write(everyKindOfBlock("text"), file);
    Files.writeString(file, Files.readString(file).replace(right, wrong));
    assertThatIOException()
        .isThrownBy(() -> JsonReport.read(file))
        .withMessageContainingAll(file.toString(), fault);
  }

  @Test
  void axesEndAtRoundNumbers() {
    Axis linear = Axis.linear(DoubleStream.of(3, 47, Table.MISSING));
    assertThat(linear.ticks()).containsExactly(0.0, 10.0, 20.0, 30.0, 40.0, 50.0);
    assertThat(linear.share(25)).isEqualTo(0.5);
    Axis logarithmic = Axis.logarithmic(DoubleStream.of(0, 2, 70));
    assertThat(logarithmic.ticks()).containsExactly(1.0, 10.0, 100.0);
    assertThat(logarithmic.share(10)).isEqualTo(0.5);
  }

  private static SuiteRun everyKindOfBlock(String text) {
    Results results = new Results(step -> {});
    results.note(text);
    Table table = results.table(text, text).column(text, 2).column("other", 0);
    table.row(text, 2.5, Table.MISSING).row("zero", 0, 1e9);
    for (BarChart.Style style : BarChart.Style.values()) {
      results.bars(text, style, table, text, "other");
    }
    List<Plot.Point> points = List.of(new Plot.Point(1, 2), new Plot.Point(10, Table.MISSING));
    for (Plot.Style style : Plot.Style.values()) {
      Plot.Series series = new Plot.Series(text, points);
      results.plot(new Plot(text, style, text, text, List.of(series, series)));
    }
    results.ratio(text, text, List.of(0.5, 3.0));
    results.ratio(text, text, List.of(0.5, Table.MISSING));
    results.check(text, false);
    results.skip(text, text);
    return new SuiteRun(
        text,
        text,
        true,
        text,
        1.5,
        text,
        results.ratios(),
        results.blocks(),
        results.checks(),
        results.skippedPeers());
  }
}
