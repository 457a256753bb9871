package dev.clp.benchmarks.report;

import dev.clp.benchmarks.result.Block;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.SuiteRun;
import dev.clp.benchmarks.result.Table;
import java.util.List;

/**
 * A suite's ratios, tables and failures for the terminal. Notes and charts are left to the page.
 */
public final class TextReport {
  private static final int GAP = 2;

  private TextReport() {}

  public static String of(SuiteRun run) {
    StringBuilder text = new StringBuilder();
    Headline.of(List.of(run)).ifPresent(table -> text.append(titled(table)));
    for (Block block : run.blocks()) {
      if (block instanceof Table table) {
        text.append(titled(table));
      }
    }

    for (Results.SkippedPeer skipped : run.skippedPeers()) {
      text.append("%s skipped: %s\n".formatted(skipped.peer(), skipped.reason()));
    }
    for (Results.Check check : run.failedChecks()) {
      text.append("CHECK FAILED: ").append(check.claim()).append('\n');
    }
    return text.toString();
  }

  private static String titled(Table table) {
    return table.title() + "\n" + aligned(table.cells()) + "\n";
  }

  private static String aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> cells : lines) {
      for (int index = 0; index < widths.length; index++) {
        widths[index] = Math.max(widths[index], cells.get(index).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      text.append(cells.get(0)).append(" ".repeat(widths[0] - cells.get(0).length()));
      for (int index = 1; index < widths.length; index++) {
        String cell = cells.get(index);
        text.append(" ".repeat(GAP + widths[index] - cell.length())).append(cell);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
