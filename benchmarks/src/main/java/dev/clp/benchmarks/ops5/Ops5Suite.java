package dev.clp.benchmarks.ops5;

import dev.clp.benchmarks.SearchPath;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Launcher;
import dev.clp.benchmarks.process.Outcome;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times {@code bin/ops5} and CLIPS in turn, start-up included, and checks the firings of both. */
public final class Ops5Suite implements Suite {
  private static final int ROUNDS = 3;
  private static final Pattern FIRINGS = Pattern.compile("(\\d+) (firings|rules fired)");

  @Override
  public void run(boolean quick, Results results) {
    boolean hasClips = SearchPath.hasPeer("CLIPS", "clips", results);
    results.note(
        "Both systems run the same rules and facts, each in its own language, and are"
            + " timed as whole processes. Both must fire the known number of rules. CLIPS runs"
            + " under its default strategy, and only once where it takes over five seconds.");
    Table table = results.table("Wall time", "Program").column("Firings", 0);
    table.columns(2, "ops5, s", "CLIPS, s", "ops5 / CLIPS");
    try (Workspace workspace = new Workspace()) {
      // The launcher may have to build first, which must not be timed.
      workspace.prepare(Launcher.command("ops5", "", List.of("--help")));
      Race race = new Race(workspace, results, quick ? 1 : ROUNDS);
      for (Problem problem : problems(quick)) {
        results.progress(problem.name());
        double[] seconds = race.seconds(contestants(workspace, problem, hasClips));
        double clips = hasClips ? seconds[1] : Table.MISSING;
        table.row(
            problem.name(), (double) problem.firings(), seconds[0], clips, seconds[0] / clips);
      }
    }
    results.ratio("Time of the OPS5 rule bases", "CLIPS", table.figures("ops5 / CLIPS"));
    results.bars("Seconds; less is better", BarChart.Style.PLAIN, table, "ops5, s", "CLIPS, s");
  }

  private static List<Problem> problems(boolean quick) {
    Problem manners = Problem.manners(128, 8_639);
    Problem closure = Problem.closure(500, 121_204);
    return quick
        ? List.of(manners, closure)
        : List.of(manners, Problem.manners(256, 33_663), closure, Problem.closure(800, 308_523));
  }

  private static List<Contestant> contestants(
      Workspace workspace, Problem problem, boolean hasClips) {
    List<Contestant> contestants = new ArrayList<>();
    List<String> arguments = List.of("--stats", workspace.write("rules.ops", problem.forOps5()));
    contestants.add(firing(problem, "ops5", Launcher.command("ops5", "", arguments)));
    if (hasClips) {
      String source = workspace.write("rules.clp", problem.forClips());
      contestants.add(firing(problem, "CLIPS", List.of("clips", "-f2", source)).onceIfLong());
    }
    return contestants;
  }

  private static Contestant firing(Problem problem, String system, List<String> command) {
    return new Contestant(
        system + " fires " + problem.firings() + " rules in " + problem.name(),
        command,
        outcome -> hasFired(outcome, problem.firings()));
  }

  private static boolean hasFired(Outcome outcome, long rules) {
    Matcher firings = FIRINGS.matcher(outcome.output() + outcome.errors());
    return firings.find() && Long.parseLong(firings.group(1)) == rules;
  }
}
