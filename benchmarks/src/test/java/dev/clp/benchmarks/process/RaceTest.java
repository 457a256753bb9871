package dev.clp.benchmarks.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.benchmarks.result.Results;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class RaceTest {
  @Test
  void contestantsTakeTurnsAndAWrongOneHasNoTime() {
    Results results = new Results(step -> {});
    try (Workspace workspace = new Workspace()) {
      double[] seconds =
          new Race(workspace, results, 2)
              .seconds(
                  List.of(
                      shell("right", "echo 7; echo noise >&2"),
                      shell("wrong", "echo 8"),
                      shell("failing", "echo 7; exit 3"),
                      shell("fickle", "test -e ran && echo 9 || echo 7; touch ran")));
      assertThat(seconds[0]).isPositive();
      assertThat(List.of(seconds[1], seconds[2], seconds[3])).containsOnly(Double.NaN);
      assertThat(workspace.read("turns").lines())
          .containsExactly("right", "wrong", "failing", "fickle", "right", "fickle");
    }
    assertThat(results.checks())
        .containsExactly(
            new Results.Check("right prints 7", true),
            new Results.Check("wrong prints 7; it ended with status 0 and printed: 8", false),
            new Results.Check("failing prints 7; it ended with status 3 and printed: 7", false),
            new Results.Check("fickle prints 7; it ended with status 0 and printed: 9", false));
  }

  @Test
  void anExcusedRunHasNoTimeAndFailsNothing() {
    Results results = new Results(step -> {});
    try (Workspace workspace = new Workspace()) {
      List<Contestant> both =
          List.of(
              shell("tight", "echo no room >&2; exit 1").excusedBy("no room"),
              shell("broken", "exit 1").excusedBy("no room"));
      assertThat(new Race(workspace, results, 1).seconds(both)[0]).isNaN();
    }
    assertThat(results.checks()).singleElement().asString().contains("broken", "holds=false");
  }

  private static Contestant shell(String name, String script) {
    return Contestant.printing(
        name, List.of("sh", "-c", "echo " + name + " >>turns; " + script), "7");
  }
}
