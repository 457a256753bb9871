package dev.clp.kl1.workers;

import dev.clp.internal.heap.shared.SharedHeap;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Router;
import dev.clp.kl1.machine.parallel.Migration;
import java.util.List;

/** Runs one program with several workers. */
public final class Workers {
  public static final int MAX_COUNT = SharedHeap.MAX_WORKERS;

  /**
   * How the work was spread.
   *
   * @param phases how often the heap was shared
   * @param reductions those of each worker
   */
  public record Report(long phases, List<Long> reductions) {}

  private final int count;
  private final GoalKind placeholder;
  private final int homeKinds;
  private Report report = new Report(0, List.of());

  /** To be called when a machine has all its predicates in Java, and none of the program's. */
  public Workers(Machine machine, int count) {
    this.count = count;
    GoalKind.Description description = new GoalKind.Description("the other workers", null, true);
    this.placeholder = machine.scheduler().kinds().define(0, description, (kind, arguments) -> {});
    this.homeKinds = machine.scheduler().kinds().size();
  }

  /** Runs a program's initial goal until no worker has a ready goal. May collect. */
  public void run(Linkage linkage, EngineKind engine) {
    linkage.start();
    Migration.Node home =
        new Migration.Node(Router.HOME, count, homeKinds, placesGoals(linkage.program()));
    Lead lead = new Lead(linkage, engine.engineFor(linkage), home, placeholder);
    try (lead) {
      lead.run();
    } finally {
      report = lead.report();
    }
  }

  /** Of the run, however it ended. */
  public Report report() {
    return report;
  }

  private static boolean placesGoals(Program program) {
    return program.procedures().stream()
        .flatMap(procedure -> procedure.instructions().stream())
        .anyMatch(instruction -> instruction.operands().contains(Builtin.NODE));
  }
}
