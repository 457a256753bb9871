package dev.clp.benchmarks.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Labelled rows of figures. It is filled in place, so a suite that fails keeps its rows so far. */
public record Table(String title, String labelHeading, List<Column> columns, List<Row> rows)
    implements Block {
  /** Stands for a figure that was not measured, and spreads to every ratio made from it. */
  public static final double MISSING = Double.NaN;

  /** A label, and one figure for each column. */
  public record Row(String label, List<Double> figures) {}

  public Table {
    for (Row row : rows) {
      requireFit(row, columns);
    }
  }

  public Table(String title, String labelHeading) {
    this(title, labelHeading, new ArrayList<>(), new ArrayList<>());
  }

  public Table column(String heading, int decimals) {
    if (!rows.isEmpty()) {
      throw new IllegalStateException("column " + heading + " comes after the rows of " + title);
    }
    columns.add(new Column(heading, decimals));
    return this;
  }

  public Table columns(int decimals, String... headings) {
    for (String heading : headings) {
      column(heading, decimals);
    }
    return this;
  }

  public Table row(String label, double... figures) {
    rows.add(requireFit(new Row(label, Arrays.stream(figures).boxed().toList()), columns));
    return this;
  }

  /** The figures under a heading, from the top down. */
  public List<Double> figures(String heading) {
    int index = indexOf(heading);
    return rows.stream().map(row -> row.figures().get(index)).toList();
  }

  /** The line of headings, and then each row as it is shown. */
  public List<List<String>> cells() {
    List<String> headings = new ArrayList<>(List.of(labelHeading));
    columns.forEach(column -> headings.add(column.heading()));
    List<List<String>> lines = new ArrayList<>(List.of(headings));
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.label()));
      for (int index = 0; index < columns.size(); index++) {
        cells.add(columns.get(index).format(row.figures().get(index)));
      }
      lines.add(cells);
    }
    return lines;
  }

  int indexOf(String heading) {
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).heading().equals(heading)) {
        return index;
      }
    }
    throw new IllegalArgumentException(title + " has no column " + heading);
  }

  private static Row requireFit(Row row, List<Column> columns) {
    int count = row.figures().size();
    if (count != columns.size()) {
      throw new IllegalArgumentException(
          "row %s has %d figures for %d columns".formatted(row.label(), count, columns.size()));
    }
    return row;
  }
}
