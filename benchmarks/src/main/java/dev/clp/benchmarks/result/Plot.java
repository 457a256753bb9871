package dev.clp.benchmarks.result;

import java.util.List;

/** Series of points over two axes. */
public record Plot(String title, Style style, String xAxis, String yAxis, List<Series> series)
    implements Block {

  public Plot {
    if (style == Style.STACKED
        && series.stream().map(each -> each.points().size()).distinct().count() > 1) {
      throw new IllegalArgumentException("the series of " + title + " differ in length");
    }
  }

  /** How the series are drawn. */
  public enum Style {
    LINES,
    /** Lines, with a rule at 1. */
    RATIO,
    /** Lines over a logarithmic x axis. */
    LOGARITHMIC_X,
    /** Areas piled on each other. Every series has the same x values. */
    STACKED
  }

  /** Points in order of x. */
  public record Series(String name, List<Point> points) {}

  public record Point(double x, double y) {}
}
