package dev.clp.kl1;

import dev.clp.Heap;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.failure.RunStopped;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Results;
import dev.clp.kl1.library.Supervision;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.term.Anchors;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongConsumer;

/** One run of a {@link Kl1Goal} on the calling thread's heap. */
final class GoalRun {
  private final Kl1Goal goal;
  private final Machine machine = new Machine();
  private final Supervision supervision;
  private final JavaCalls javaCalls;
  private final Results results = new Results(machine);
  private final Map<String, Integer> answerSlots = new LinkedHashMap<>();
  private final Map<String, Kl1Term> answers = new LinkedHashMap<>();
  private final Map<PredicateId, GoalKind> kinds;

  /** What each connected variable is handed to. All kinds of goal must exist before loading. */
  private final Map<String, LongConsumer> connections = new LinkedHashMap<>();

  GoalRun(Kl1Goal goal, Host host, Heap callersHeap) {
    this.javaCalls = new JavaCalls(machine, callersHeap);
    this.goal = goal;
    this.supervision = new Supervision(machine, goal.program.code, host);
    this.kinds = Library.install(machine, host, supervision);
  }

  Map<String, Kl1Term> run() {
    goal.program.foreign.forEach((id, code) -> kinds.put(id, javaCalls.predicate(id, code)));
    goal.bindings.forEach(
        (name, value) -> connections.put(name, variable -> bind(variable, value)));
    goal.feeds.forEach((name, messages) -> connections.put(name, javaCalls.feed(name, messages)));
    goal.drains.forEach((name, receiver) -> connections.put(name, javaCalls.drain(name, receiver)));
    kinds.put(Kl1Program.ENTRY, Library.define(machine, Kl1Program.ENTRY, (kind, none) -> enter()));
    supervision.atEnd(this::readAnswers);
    Linkage linkage = new Linkage(machine, goal.program.code, kinds);
    Scheduler scheduler = machine.scheduler();
    goal.budget.ifPresent(scheduler.shoenTree()::limitRun);
    goal.seed.ifPresent(scheduler.dispatcher()::randomize);
    goal.cancellation.during(
        scheduler.ready(), () -> supervision.run(() -> EngineKind.DEFAULT.run(linkage)));
    if (!supervision.problems().isEmpty()) {
      String report = String.join("\n", supervision.problems());
      throw new Kl1Exception(reason(), report, javaCalls.faultBehind(report));
    } else if (supervision.exitStatus() != 0) {
      throw new Kl1Exception("the program exited with status " + supervision.exitStatus(), null);
    }
    return Collections.unmodifiableMap(answers);
  }

  private Kl1Exception.Reason reason() {
    RunStopped.Cause cause = supervision.stopCause();
    if (cause == null) {
      return Kl1Exception.Reason.ERROR;
    }
    return switch (cause) {
      case BUDGET -> Kl1Exception.Reason.BUDGET_SPENT;
      case CANCELLATION -> Kl1Exception.Reason.CANCELLED;
    };
  }

  private void enter() {
    GoalKind kind = machine.predicates().find(goal.predicate);
    if (kind == null) {
      throw new ProgramFailure("undefined predicate " + goal.predicate);
    }
    Map<String, Long> variables = new LinkedHashMap<>();
    long[] arguments = new long[kind.arity()];
    Arrays.setAll(arguments, i -> results.build(goal.goalArguments.get(i), variables));
    machine.scheduler().push(kind, arguments);
    variables.forEach(
        (name, variable) -> {
          LongConsumer connection = connections.get(name);
          if (connection == null) {
            answerSlots.put(name, machine.scheduler().anchors().hold(variable));
          } else {
            connection.accept(variable);
          }
        });
  }

  private void bind(long variable, Kl1Term value) {
    results.give(variable, results.build(value.node, new HashMap<>()));
  }

  private void readAnswers() {
    Anchors anchors = machine.scheduler().anchors();
    answerSlots.forEach(
        (name, slot) -> answers.put(name, TermExport.snapshot(machine, anchors.get(slot))));
  }
}
