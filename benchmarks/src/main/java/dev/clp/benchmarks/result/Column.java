package dev.clp.benchmarks.result;

import java.util.Locale;

/** A column of figures. Its heading names the unit. */
public record Column(String heading, int decimals) {
  private static final int MOST_DECIMALS = 9;

  public Column {
    if (decimals < 0 || decimals > MOST_DECIMALS) {
      throw new IllegalArgumentException(heading + " has " + decimals + " decimals");
    }
  }

  public String format(double figure) {
    return Double.isFinite(figure)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", figure)
        : "-";
  }
}
