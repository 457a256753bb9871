package dev.clp.benchmarks.process;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;

/** Times commands in rounds. In each they take turns, which shares out the machine's drift. */
public record Race(Workspace workspace, Results results, int rounds) {

  /** The median time of each. One that gives a wrong answer fails a check and has no time. */
  public double[] seconds(List<Contestant> contestants) {
    return outcomes(contestants).stream().mapToDouble(Race::medianSeconds).toArray();
  }

  /** The runs of each. One that gives a wrong answer fails a check and has no runs. */
  public List<List<Outcome>> outcomes(List<Contestant> contestants) {
    List<Lane> lanes = contestants.stream().map(each -> new Lane(each, new ArrayList<>())).toList();
    for (int round = 0; round < rounds; round++) {
      for (Lane lane : lanes) {
        if (lane.runsAgain()) {
          lane.outcomes.add(workspace.run(lane.contestant.command()));
        }
      }
    }
    for (Lane lane : lanes) {
      if (!lane.contestant.isExcused().test(lane.last())) {
        results.check(lane.contestant.verdict(lane.last()), lane.isRight());
      }
    }
    return lanes.stream().map(Lane::rightOutcomes).toList();
  }

  private static double medianSeconds(List<Outcome> outcomes) {
    return outcomes.isEmpty()
        ? Table.MISSING
        : Suite.median(outcomes.stream().mapToDouble(Outcome::seconds).toArray());
  }

  private record Lane(Contestant contestant, List<Outcome> outcomes) {
    Outcome last() {
      return outcomes.get(outcomes.size() - 1);
    }

    boolean isRight() {
      return contestant.isRight(last());
    }

    boolean runsAgain() {
      return outcomes.isEmpty()
          || (isRight() && outcomes.get(0).seconds() <= contestant.repeatsUpToSeconds());
    }

    List<Outcome> rightOutcomes() {
      return isRight() ? List.copyOf(outcomes) : List.of();
    }
  }
}
