package dev.clp.benchmarks.apps;

import dev.clp.benchmarks.process.Outcome;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * All the runs of one application.
 *
 * @param outcomes for each {@link Side} in order, its runs; none if one of them failed
 */
record AppRuns(Application application, List<List<Outcome>> outcomes) {
  /** The different lines that the runs printed. */
  List<String> answers() {
    return outcomes.stream()
        .flatMap(List::stream)
        .map(run -> run.output().strip())
        .distinct()
        .toList();
  }

  boolean agree() {
    return answers().size() == 1;
  }

  double seconds(Side side) {
    return least(side, Outcome::seconds);
  }

  double peakMegabytes(Side side) {
    return least(side, AppProcess::peakMegabytes);
  }

  /** Where answers differ there is no telling which is right, so no side has a figure. */
  @SuppressWarnings("EnumOrdinal") // The sides race in the order of their declaration.
  private double least(Side side, ToDoubleFunction<Outcome> figure) {
    return agree()
        ? outcomes.get(side.ordinal()).stream().mapToDouble(figure).min().orElse(Table.MISSING)
        : Table.MISSING;
  }
}
