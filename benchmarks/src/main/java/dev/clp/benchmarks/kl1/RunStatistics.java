package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.json.Json;
import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Outcome;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What {@code --stats-json} tells of one run. */
record RunStatistics(Json json) {
  private static final String FILE = "statistics.json";

  /** Runs a program. A wrong answer fails a check, and has no statistics. */
  static Optional<RunStatistics> take(
      Workload workload, Setting setting, Workspace workspace, Results results) {
    List<String> options = new ArrayList<>(setting.options());
    options.addAll(List.of("--stats-json", FILE));
    Contestant run =
        new Setting(setting.name(), setting.javaOptions(), options).running(workload, workspace);
    Outcome outcome = workspace.run(run.command());
    results.check(run.verdict(outcome), run.isRight(outcome));
    return run.isRight(outcome)
        ? Optional.of(new RunStatistics(Json.parse(workspace.read(FILE))))
        : Optional.empty();
  }

  double figure(String name) {
    return json.get(name).number();
  }

  double figure(String table, String name) {
    return json.get(table).get(name).number();
  }

  boolean has(String table, String name) {
    return json.get(table).names().contains(name);
  }

  double sum(String table) {
    return json.get(table).names().stream().mapToDouble(name -> figure(table, name)).sum();
  }
}
