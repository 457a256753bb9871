package dev.clp.benchmarks.result;

/** A goal for a measured figure. Missing it is reported, but fails nothing: timings are noisy. */
public record Target(String subject, double figure, Bound bound, double limit) {

  /** The side of the limit on which the figure should lie. */
  public enum Bound {
    AT_MOST,
    AT_LEAST
  }

  public boolean isMeasured() {
    return Double.isFinite(figure);
  }

  public boolean isMet() {
    return bound == Bound.AT_MOST ? figure <= limit : figure >= limit;
  }
}
