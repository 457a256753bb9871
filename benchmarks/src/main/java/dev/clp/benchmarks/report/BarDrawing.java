package dev.clp.benchmarks.report;

import static dev.clp.benchmarks.report.Figure.WIDTH;

import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.BarChart.Bars;
import dev.clp.benchmarks.result.BarChart.Style;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a {@link BarChart} in SVG. The bars lie flat, which leaves room for long labels. */
final class BarDrawing {

  private static final double RIGHT_MARGIN = 62;
  private static final double AXIS_HEIGHT = 22;
  private static final double BAR_HEIGHT = 13;
  private static final double GROUP_GAP = 9;
  private static final double CHARACTER_WIDTH = 6.8;
  private static final double TEXT_GAP = 6;

  private final BarChart chart;
  private final Markup svg;
  private final Axis axis;
  private final double left;
  private final double groupHeight;

  BarDrawing(BarChart chart, Markup svg) {
    this.chart = chart;
    this.svg = svg;
    this.axis = axisOf(chart);
    int longestLabel = chart.labels().stream().mapToInt(String::length).max().orElse(0);
    this.left = Math.min(WIDTH / 2, longestLabel * CHARACTER_WIDTH + 2 * TEXT_GAP);
    int lanes = chart.style() == Style.STACKED ? 1 : chart.series().size();
    this.groupHeight = lanes * BAR_HEIGHT + GROUP_GAP;
  }

  void draw() {
    double bottom = chart.labels().size() * groupHeight;
    List<String> names = chart.series().stream().map(bars -> bars.column().heading()).toList();
    Figure.open(chart.title(), names, bottom + AXIS_HEIGHT, svg);
    for (double tick : axis.ticks()) {
      rule(tick, bottom, "grid");
      svg.element("text", Axis.label(tick), "x", x(tick), "y", bottom + 12, "class", "middle");
    }
    if (chart.style() == Style.RATIO) {
      rule(1, bottom, "one");
    }
    for (int group = 0; group < chart.labels().size(); group++) {
      double middle = (group + 0.5) * groupHeight;
      String label = chart.labels().get(group);
      svg.element("text", label, "x", left - TEXT_GAP, "y", middle, "class", "end");
      drawGroup(group);
    }
    svg.close().close();
  }

  private void drawGroup(int group) {
    boolean isStacked = chart.style() == Style.STACKED;
    double start = 0;
    for (int series = 0; series < chart.series().size(); series++) {
      Bars bars = chart.series().get(series);
      double figure = bars.figures().get(group);
      String shown = bars.column().format(figure);
      double end = start + lengthOf(figure);
      double y = group * groupHeight + GROUP_GAP / 2 + (isStacked ? 0 : series * BAR_HEIGHT);
      bar(start, end, y, series, bars.column().heading() + ": " + shown);
      if (isStacked) {
        start = end;
      } else {
        svg.element("text", shown, "x", x(end) + 4, "y", y + BAR_HEIGHT / 2, "class", "figure");
      }
    }
  }

  private void bar(double start, double end, double top, int series, String tip) {
    String outline =
        "M%s %sH%sv%sH%1$sz"
            .formatted(
                Markup.coordinate(x(start)),
                Markup.coordinate(top),
                Markup.coordinate(x(end)),
                Markup.coordinate(BAR_HEIGHT - 1));
    svg.open("path", "d", outline, "fill", Figure.colour(series)).element("title", tip).close();
  }

  private void rule(double figure, double bottom, String style) {
    svg.element("line", "", "x1", x(figure), "x2", x(figure), "y2", bottom, "class", style);
  }

  private double x(double figure) {
    return left + axis.share(figure) * (WIDTH - RIGHT_MARGIN - left);
  }

  private static Axis axisOf(BarChart chart) {
    DoubleStream figures =
        chart.series().stream().flatMap(bars -> bars.figures().stream()).mapToDouble(f -> f);
    return switch (chart.style()) {
      case PLAIN -> Axis.linear(figures);
      case RATIO -> Axis.linear(DoubleStream.concat(figures, DoubleStream.of(1)));
      case LOGARITHMIC -> Axis.logarithmic(figures);
      case STACKED ->
          Axis.linear(
              IntStream.range(0, chart.labels().size()).mapToDouble(group -> sum(chart, group)));
    };
  }

  private static double sum(BarChart chart, int group) {
    return chart.series().stream().mapToDouble(bars -> lengthOf(bars.figures().get(group))).sum();
  }

  private static double lengthOf(double figure) {
    return Double.isFinite(figure) ? figure : 0;
  }
}
