package dev.clp.benchmarks.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Labelled rows of figures. It is filled in place, so a suite that fails keeps its rows so far. */
public final class Table implements Block {
  /** Stands for a figure that was not measured, and spreads to every ratio made from it. */
  public static final double MISSING = Double.NaN;

  /** A label, and one figure for each column. */
  public record Row(String label, List<Double> figures) {}

  private final String title;
  private final String labelHeading;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  public Table(String title, String labelHeading) {
    this.title = title;
    this.labelHeading = labelHeading;
  }

  public Table column(String heading, int decimals) {
    if (!rows.isEmpty()) {
      throw new IllegalStateException("column " + heading + " comes after the rows of " + title);
    }
    columns.add(new Column(heading, decimals));
    return this;
  }

  public Table row(String label, double... figures) {
    if (figures.length != columns.size()) {
      throw new IllegalArgumentException(
          "row %s has %d figures for %d columns".formatted(label, figures.length, columns.size()));
    }
    rows.add(new Row(label, Arrays.stream(figures).boxed().toList()));
    return this;
  }

  /** The figures under a heading, from the top down. */
  public List<Double> figures(String heading) {
    int index = indexOf(heading);
    return rows.stream().map(row -> row.figures().get(index)).toList();
  }

  public String title() {
    return title;
  }

  public String labelHeading() {
    return labelHeading;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  int indexOf(String heading) {
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).heading().equals(heading)) {
        return index;
      }
    }
    throw new IllegalArgumentException(title + " has no column " + heading);
  }
}
