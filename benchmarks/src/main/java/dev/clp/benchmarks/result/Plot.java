package dev.clp.benchmarks.result;

import java.util.List;

/** Series of points over two axes. */
public record Plot(String title, Style style, String xAxis, String yAxis, List<Series> series)
    implements Block {

  /** How the series are drawn. */
  public enum Style {
    LINES,
    /** Areas piled on each other. Every series has the same x values. */
    STACKED
  }

  /** Points in order of x. */
  public record Series(String name, List<Point> points) {}

  public record Point(double x, double y) {}
}
