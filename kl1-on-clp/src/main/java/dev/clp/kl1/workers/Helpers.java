package dev.clp.kl1.workers;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.goal.Router;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loads a program for a worker other than the first. */
final class Helpers {
  private Helpers() {}

  /**
   * A new machine on the calling thread's heap, whose kinds of goal have the same numbers as the
   * first worker's. In the place of each that must run there, it has one that sends its goals on.
   */
  static Linkage link(Linkage first, int homeKinds) {
    Machine machine = new Machine(first.machine().settings());
    machine.attach(first.program(), first.machine().host());
    Scheduler scheduler = machine.scheduler();
    NativeGoal sendHome = (kind, arguments) -> scheduler.pushOn(Router.HOME, kind, arguments);
    List<GoalKind> originals = first.machine().scheduler().kinds();
    Map<PredicateId, GoalKind> library = new HashMap<>();
    for (GoalKind original : originals.subList(0, homeKinds)) {
      GoalKind standIn =
          scheduler.kinds().define(original.arity(), original.description(), sendHome);
      PredicateId id = first.machine().predicates().idOf(original);
      if (id != null) {
        library.put(id, standIn);
      }
    }
    Linkage linkage = new Linkage(machine, first.program(), library);
    if (scheduler.kinds().size() != originals.size()) {
      throw new IllegalStateException("The workers disagree on the kinds of goal.");
    }
    return linkage;
  }
}
