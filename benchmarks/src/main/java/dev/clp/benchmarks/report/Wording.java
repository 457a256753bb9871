package dev.clp.benchmarks.report;

import dev.clp.benchmarks.result.Column;
import dev.clp.benchmarks.result.Target;

/** The phrases that every form of the report shares. */
final class Wording {
  private static final Column FIGURE = new Column("", 2);

  private Wording() {}

  static String verdict(Target target) {
    if (!target.isMeasured()) {
      return "not measured";
    }
    return target.isMet() ? "met" : "missed";
  }

  static String of(Target target) {
    return "%s: %s, wanted %s".formatted(target.subject(), figure(target), limit(target));
  }

  static String figure(Target target) {
    return FIGURE.format(target.figure());
  }

  static String limit(Target target) {
    String side = target.bound() == Target.Bound.AT_MOST ? "at most " : "at least ";
    return side + FIGURE.format(target.limit());
  }
}
