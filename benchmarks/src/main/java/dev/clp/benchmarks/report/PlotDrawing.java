package dev.clp.benchmarks.report;

import static dev.clp.benchmarks.report.Figure.WIDTH;
import static java.util.stream.Collectors.joining;

import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Plot.Point;
import dev.clp.benchmarks.result.Plot.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a {@link Plot} in SVG. Points that were not measured are left out. */
final class PlotDrawing {

  private static final double HEIGHT = 270;
  private static final double LEFT = 64;
  private static final double RIGHT = WIDTH - 28;
  private static final double TOP = 8;
  private static final double BOTTOM = HEIGHT - 42;

  /** A longer line is drawn without a dot at each point. */
  private static final int MOST_DOTS = 20;

  private final Plot plot;
  private final Markup svg;
  private final List<List<Point>> curves;
  private final Axis xAxis;
  private final Axis yAxis;

  PlotDrawing(Plot plot, Markup svg) {
    this.plot = plot;
    this.svg = svg;
    this.curves = curvesOf(plot);
    List<Point> all = curves.stream().flatMap(List::stream).toList();
    DoubleStream xs = all.stream().mapToDouble(Point::x);
    DoubleStream rule = plot.style() == Style.RATIO ? DoubleStream.of(1) : DoubleStream.empty();
    this.xAxis = plot.style() == Style.LOGARITHMIC_X ? Axis.logarithmic(xs) : Axis.linear(xs);
    this.yAxis = Axis.linear(DoubleStream.concat(all.stream().mapToDouble(Point::y), rule));
  }

  void draw() {
    Figure.open(plot.title(), plot.series().stream().map(Plot.Series::name).toList(), HEIGHT, svg);
    drawAxes();
    // From the last, so that each area of a stack covers the foot of the one above it.
    for (int series = curves.size() - 1; series >= 0; series--) {
      if (plot.style() == Style.STACKED) {
        drawArea(curves.get(series), Figure.colour(series));
      } else {
        drawLine(curves.get(series), Figure.colour(series));
      }
    }
    svg.close().close();
  }

  private void drawAxes() {
    for (double tick : xAxis.ticks()) {
      svg.element(
          "line", "", "x1", x(tick), "x2", x(tick), "y1", TOP, "y2", BOTTOM, "class", "grid");
      svg.element("text", Axis.label(tick), "x", x(tick), "y", BOTTOM + 12, "class", "middle");
    }
    for (double tick : yAxis.ticks()) {
      level(tick, "grid");
      svg.element("text", Axis.label(tick), "x", LEFT - 6, "y", y(tick), "class", "end");
    }
    if (plot.style() == Style.RATIO) {
      level(1, "one");
    }
    svg.element("text", plot.xAxis(), "x", (LEFT + RIGHT) / 2, "y", HEIGHT - 10, "class", "middle");
    String upright = "translate(10 " + (TOP + BOTTOM) / 2 + ") rotate(-90)";
    svg.element("text", plot.yAxis(), "transform", upright, "class", "middle");
  }

  private void level(double figure, String style) {
    svg.element(
        "line", "", "x1", LEFT, "x2", RIGHT, "y1", y(figure), "y2", y(figure), "class", style);
  }

  private void drawLine(List<Point> curve, String colour) {
    svg.element("polyline", "", "points", coordinates(curve), "stroke", colour);
    if (curve.size() <= MOST_DOTS) {
      for (Point point : curve) {
        svg.element("circle", "", "cx", x(point.x()), "cy", y(point.y()), "r", 3, "fill", colour);
      }
    }
  }

  private void drawArea(List<Point> curve, String colour) {
    if (!curve.isEmpty()) {
      List<Point> outline = new ArrayList<>(curve);
      outline.add(new Point(curve.get(curve.size() - 1).x(), 0));
      outline.add(new Point(curve.get(0).x(), 0));
      svg.element("polygon", "", "points", coordinates(outline), "fill", colour);
    }
  }

  private String coordinates(List<Point> points) {
    return points.stream()
        .map(point -> Markup.coordinate(x(point.x())) + "," + Markup.coordinate(y(point.y())))
        .collect(joining(" "));
  }

  private double x(double figure) {
    return LEFT + xAxis.share(figure) * (RIGHT - LEFT);
  }

  private double y(double figure) {
    return BOTTOM - yAxis.share(figure) * (BOTTOM - TOP);
  }

  /** The line of each series; in a stack, its upper edge. */
  private static List<List<Point>> curvesOf(Plot plot) {
    List<List<Point>> curves = new ArrayList<>();
    List<Point> below = List.of();
    for (Plot.Series series : plot.series()) {
      List<Point> curve = new ArrayList<>(series.points());
      for (int index = 0; index < below.size(); index++) {
        Point point = curve.get(index);
        curve.set(index, new Point(point.x(), point.y() + below.get(index).y()));
      }
      below = plot.style() == Style.STACKED ? curve : List.of();
      curves.add(curve.stream().filter(point -> Double.isFinite(point.x() + point.y())).toList());
    }
    return curves;
  }
}
