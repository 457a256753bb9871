package dev.clp.benchmarks.report;

import dev.clp.benchmarks.Resources;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Block;
import dev.clp.benchmarks.result.Note;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.SuiteRun;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import java.util.Locale;

/** Runs as one page that needs no other file, no script and no network. */
public final class HtmlReport {
  private static final String TITLE = "clp for Java: benchmarks";
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      %s
      </html>
      """;

  private final Markup page = new Markup();

  private HtmlReport() {}

  public static String of(List<SuiteRun> runs) {
    HtmlReport report = new HtmlReport();
    report.page.open("body").element("h1", TITLE);
    report.warnIfQuick(runs);
    Headline.of(runs).ifPresent(report::table);
    report.contents(runs);
    runs.forEach(report::section);
    String style = Resources.text(HtmlReport.class, "report.css");
    return PAGE.formatted(TITLE, style, report.page.close());
  }

  private void warnIfQuick(List<SuiteRun> runs) {
    if (runs.stream().anyMatch(SuiteRun::quick)) {
      page.element(
          "p",
          "Suites marked quick were run briefly and at small sizes. They check the answers, but"
              + " their times include much start-up and noise.",
          "class",
          "warning");
    }
  }

  private void contents(List<SuiteRun> runs) {
    openTable("Suites", "words", List.of("Suite", "Command", "Answers", "Peers skipped"));
    for (SuiteRun run : runs) {
      page.open("tr").open("td").element("a", run.title(), "href", "#" + run.suite()).close();
      page.open("td").element("code", commandOf(run)).close();
      int failed = run.failedChecks().size();
      String checks = failed == 0 ? "right" : failed + " of " + run.checks().size() + " FAILED";
      page.element("td", checks, "class", failed == 0 ? "right" : "wrong");

      List<String> peers = run.skippedPeers().stream().map(Results.SkippedPeer::peer).toList();
      page.element("td", String.join(", ", peers)).close();
    }
    closeTable();
  }

  private void section(SuiteRun run) {
    page.open("section", "id", run.suite()).element("h2", run.title());
    page.open("p", "class", "origin").element("code", commandOf(run));
    page.text(
        String.format(
            Locale.ROOT, " at %s, %.0f s. %s.", run.started(), run.seconds(), run.machine()));
    page.close();
    for (Results.Check check : run.failedChecks()) {
      page.element("p", "Check failed: " + check.claim(), "class", "failure");
    }
    for (Results.SkippedPeer skipped : run.skippedPeers()) {
      page.element("p", skipped.peer() + " skipped: " + skipped.reason(), "class", "warning");
    }
    page.open("div", "class", "blocks");
    run.blocks().forEach(this::block);
    page.close().close();
  }

  private void block(Block block) {
    if (block instanceof Table table) {
      table(table);
    } else if (block instanceof BarChart chart) {
      new BarDrawing(chart, page).draw();
    } else if (block instanceof Plot plot) {
      new PlotDrawing(plot, page).draw();
    } else if (block instanceof Note note) {
      page.open("div", "class", "note").element("p", note.text()).close();
    }
  }

  private void table(Table table) {
    List<List<String>> lines = table.cells();
    openTable(table.title(), "figures", lines.get(0));
    for (List<String> cells : lines.subList(1, lines.size())) {
      page.open("tr");
      cells.forEach(cell -> page.element("td", cell));
      page.close();
    }
    closeTable();
  }

  private void openTable(String title, String style, List<String> headings) {
    page.open("div", "class", "table").open("table", "class", style).element("caption", title);
    page.open("thead").open("tr");
    for (String heading : headings) {
      // A short unit must not wrap to a line of its own.
      page.element("th", heading.replaceAll(" (?=\\S{1,2}$)", "\u00a0"));
    }
    page.close().close().open("tbody");
  }

  private void closeTable() {
    page.close().close().close();
  }

  private static String commandOf(SuiteRun run) {
    return "bin/bench " + (run.quick() ? "--quick " : "") + run.suite();
  }
}
