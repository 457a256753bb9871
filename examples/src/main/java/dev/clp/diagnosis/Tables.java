package dev.clp.diagnosis;

import dev.clp.ConsKind;
import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import java.util.Locale;
import java.util.Map;

/**
 * Tables 3 and 4 of Oda's "A Memory Management Method for List Processing on C Language", with the
 * published figures above the measured ones.
 */
final class Tables {
  private static final String PUBLISHED = "published";
  private static final String COLLECTION_ROW = "%-22s %-10s %8s %8s %10s %10s%n";
  private static final String CELL_ROW = "%-22s %-10s %12s %12s %12s%n";

  private final Map<String, HeapStatistics> byPreset;
  private final StringBuilder table = new StringBuilder();

  private Tables(Map<String, HeapStatistics> byPreset) {
    this.byPreset = byPreset;
  }

  static String format(Map<String, HeapStatistics> byPreset) {
    Tables tables = new Tables(byPreset);
    tables.collections();
    tables.table.append(System.lineSeparator());
    tables.cells();
    return tables.table.toString();
  }

  private void collections() {
    row(COLLECTION_ROW, "Table 3: collections", "", "runs", "avoided", "mean ms", "reclaimed");
    row(COLLECTION_ROW, "function level", PUBLISHED, "904", "603", "32", "0.92");
    measured(Collection.FUNCTION_EXIT);
    row(COLLECTION_ROW, "loop", PUBLISHED, "-", "-", "-", "-");
    measured(Collection.LOOP);
    row(COLLECTION_ROW, "whole dynamic area", PUBLISHED, "13", "-", "217", "0.70");
    measured(Collection.WHOLE_AREA);
    row(COLLECTION_ROW, "all list data", PUBLISHED, "2", "-", "3083", "0.01");
    measured(Collection.SEMI_STATIC);
  }

  private void cells() {
    row(CELL_ROW, "Table 4: cells", "", "total", "at the end", "reserved");
    row(CELL_ROW, "atoms (no cells here)", PUBLISHED, "22,770", "22,580", "23,000");
    row(CELL_ROW, "dynamic", PUBLISHED, "424,719", "26,877", "80,000");
    measured(ConsKind.DYNAMIC);
    row(CELL_ROW, "semi-static", PUBLISHED, "187,196", "179,382", "180,000");
    measured(ConsKind.SEMI_STATIC);
    row(CELL_ROW, "temporary", PUBLISHED, "190,251", "1,310", "2,000");
    measured(ConsKind.TEMPORARY);
    row(CELL_ROW, "static", PUBLISHED, "0", "0", "1,000");
    measured(ConsKind.STATIC);
  }

  private void measured(Collection kind) {
    byPreset.forEach(
        (preset, heap) -> {
          boolean ran = heap.runs(kind) > 0;
          double milliseconds = heap.meanTime(kind).toNanos() / 1e6;
          row(
              COLLECTION_ROW,
              "",
              preset,
              count(heap.runs(kind)),
              count(heap.avoidedRuns(kind)),
              ran ? String.format(Locale.ROOT, "%.3f", milliseconds) : "-",
              ran ? String.format(Locale.ROOT, "%.2f", heap.meanReclaimedShare(kind)) : "-");
        });
  }

  private void measured(ConsKind kind) {
    byPreset.forEach(
        (preset, heap) ->
            row(
                CELL_ROW,
                "",
                preset,
                count(heap.totalCells(kind)),
                count(heap.liveCells(kind)),
                count(heap.reservedCells(kind))));
  }

  private void row(String layout, Object... columns) {
    table.append(String.format(Locale.ROOT, layout, columns));
  }

  private static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
