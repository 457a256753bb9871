package dev.clp.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale whose first and last ticks are round numbers that enclose the figures. */
record Axis(List<Double> ticks, boolean isLogarithmic) {
  private static final int MOST_STEPS = 6;
  private static final MathContext TICK_DIGITS = new MathContext(6);

  /** Starts at zero, so that lengths can be compared. No figure in a report is negative. */
  static Axis linear(DoubleStream figures) {
    double most = figures.filter(figure -> Double.isFinite(figure) && figure > 0).max().orElse(1);
    double power = Math.pow(10, Math.floor(Math.log10(most / MOST_STEPS)));
    double step =
        DoubleStream.of(power, 2 * power, 5 * power)
            .filter(candidate -> most / candidate <= MOST_STEPS)
            .findFirst()
            .orElse(10 * power);
    // Shares that add up to a hair over 100 must not cost a further step.
    int steps = (int) Math.ceil(most / step - 1e-9);
    return new Axis(IntStream.rangeClosed(0, steps).mapToObj(i -> i * step).toList(), false);
  }

  static Axis logarithmic(DoubleStream figures) {
    DoubleSummaryStatistics exponents =
        figures.map(Math::log10).filter(Double::isFinite).summaryStatistics();
    boolean isEmpty = exponents.getCount() == 0;
    int first = isEmpty ? 0 : (int) Math.floor(exponents.getMin());
    int last = isEmpty ? 1 : Math.max(first + 1, (int) Math.ceil(exponents.getMax()));
    return new Axis(
        IntStream.rangeClosed(first, last).mapToObj(i -> Math.pow(10, i)).toList(), true);
  }

  /** Where a figure lies: 0 at the first tick or below it, 1 at the last. */
  double share(double figure) {
    double first = ticks.get(0);
    double last = ticks.get(ticks.size() - 1);
    if (figure <= first) {
      return 0;
    }
    return isLogarithmic ? Math.log(figure / first) / Math.log(last / first) : figure / last;
  }

  static String label(double tick) {
    return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(new BigDecimal(tick, TICK_DIGITS));
  }
}
