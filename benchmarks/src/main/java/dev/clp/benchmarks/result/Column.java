package dev.clp.benchmarks.result;

import java.util.Locale;

/** A column of figures. Its heading names the unit. */
public record Column(String heading, int decimals) {
  public String format(double figure) {
    return Double.isFinite(figure)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", figure)
        : "-";
  }
}
