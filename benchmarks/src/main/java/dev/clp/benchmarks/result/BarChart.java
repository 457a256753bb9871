package dev.clp.benchmarks.result;

import java.util.ArrayList;
import java.util.List;

/** Some columns of a table as bars, with a group of bars for each row. */
public record BarChart(String title, Style style, List<String> labels, List<Bars> series)
    implements Block {

  public BarChart {
    for (Bars bars : series) {
      if (bars.figures().size() != labels.size()) {
        throw new IllegalArgumentException(title + " needs one figure for each label");
      }
    }
  }

  /** How the bars of a group are laid out. */
  public enum Style {
    /** Side by side, from zero. */
    PLAIN,
    /** Side by side, from zero, with a line at 1. */
    RATIO,
    /** Side by side, on a logarithmic scale. */
    LOGARITHMIC,
    /** End to end. */
    STACKED
  }

  /** One bar of each group. */
  public record Bars(Column column, List<Double> figures) {}

  /** Draws the rows that the table has now. A column with no figure in it is left out. */
  public static BarChart of(String title, Style style, Table table, String... headings) {
    List<Bars> series = new ArrayList<>();
    for (String heading : headings) {
      List<Double> figures = table.figures(heading);
      if (figures.stream().anyMatch(Double::isFinite)) {
        series.add(new Bars(table.columns().get(table.indexOf(heading)), figures));
      }
    }
    List<String> labels = table.rows().stream().map(Table.Row::label).toList();
    return new BarChart(title, style, labels, List.copyOf(series));
  }
}
