package dev.clp.kl1.library;

import dev.clp.HeapFullException;
import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.deadlock.DeadlockDetector;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.failure.RunStopped;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Supervisor;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sees a run to its end: waits for timers and sockets when nothing else is ready, notes failure,
 * deadlock and exit, and then starts the postmortem goal.
 */
public final class Supervision implements Supervisor {
  private final Machine machine;
  private final Scheduler scheduler;
  private final Store store;
  private final Program program;
  private final Host host;
  private final List<String> problems = new ArrayList<>();
  private final GoalKind heapSizeKind;
  private final DeadlockDetector deadlocks;
  private Runnable atEnd = () -> {};
  private @Nullable GoalKind postmortemKind;
  private int postmortemSlot;
  private int exitStatus;
  private RunStopped.@Nullable Cause stopCause;

  public Supervision(Machine machine, Program program, Host host) {
    this.machine = machine;
    this.scheduler = machine.scheduler();
    this.store = machine.store();
    this.program = program;
    this.host = host;
    this.heapSizeKind =
        Library.define(
            machine,
            new PredicateId("system_control", "gc", 1),
            (kind, arguments) -> new Results(machine).give(arguments[0], machine.heapWords()));
    machine.setSupervisor(this);
    machine.attach(program, host);
    this.deadlocks = new DeadlockDetector(machine);
  }

  /** Sets what to do when the program has ended well, while its terms can still be read. */
  public void atEnd(Runnable action) {
    atEnd = action;
  }

  /** Runs an engine's program, and closes all that it left open. May collect. */
  public void run(Runnable engine) {
    try {
      engine.run();
    } catch (HeapFullException full) {
      problems.add("kl1: error: " + full.getMessage());
    } catch (ProgramFailure failure) {
      problems.add(failure.report());
    } catch (RunStopped stopped) {
      stopCause = stopped.why();
      problems.add("kl1: error: " + stopped.getMessage());
    } finally {
      problems.addAll(host.close());
    }
  }

  /** Complete messages about all that went wrong. */
  public List<String> problems() {
    List<String> all = new ArrayList<>(problems);
    if (!all.isEmpty()) {
      program.signOfOtherDialect().ifPresent(all::add);
    }
    return all;
  }

  /** What the program gave to {@code unix:exit/1}, or 0. */
  public int exitStatus() {
    return exitStatus;
  }

  /** Why the run was stopped from outside, if it was. */
  public RunStopped.@Nullable Cause stopCause() {
    return stopCause;
  }

  @Override
  public void runSlice(Engine engine) {
    try {
      deadlocks.beforeGoals();
      engine.runSlice();
      deadlocks.afterGoals();
      if (!scheduler.hasReadyGoal() && scheduler.ready().hasParkedGoal()) {
        host.flushStandardStreams();
        scheduler.awaitParkedGoal();
      }
      if (!scheduler.hasReadyGoal() && problems.isEmpty()) {
        deadlocks.searchForShoen();
      }
      if (scheduler.hasReadyGoal()) {
        return;
      }
      if (problems.isEmpty()) {
        deadlocks.report().ifPresent(problems::add);
      }
    } catch (ProgramFailure failure) {
      problems.add(report(failure));
      deadlocks.stop();
      scheduler.abandonGoals();
    } catch (ProgramExit exit) {
      exitStatus = exit.status;
      postmortemKind = null;
      scheduler.abandonGoals();
    }
    if (postmortemKind != null) {
      startPostmortem(postmortemKind);
    } else if (problems.isEmpty()) {
      atEnd.run();
    }
  }

  void setPostmortem(String module, long goal) {
    boolean isFunctor = Words.isTermBlock(goal) && !store.isVector(goal);
    Inputs.require(isFunctor || Words.isSymbol(goal), "expected a goal");
    PredicateId id =
        isFunctor
            ? new PredicateId(module, Terms.functorName(store.header(goal)), store.length(goal))
            : new PredicateId(module, Terms.atomName(goal), 0);
    GoalKind kind = machine.predicates().find(id);
    Inputs.require(kind != null, "undefined predicate " + id);
    if (postmortemKind != null) {
      scheduler.anchors().release(postmortemSlot);
    }
    postmortemKind = kind;
    postmortemSlot = scheduler.anchors().hold(goal);
  }

  /** Has the heap collected, and then binds a variable to its size. */
  void afterCollection(long size) {
    scheduler.start(heapSizeKind, new long[] {size});
    machine.sliceBounds().requestCollection();
  }

  private void startPostmortem(GoalKind kind) {
    long goal = scheduler.anchors().release(postmortemSlot);
    long[] arguments = new long[kind.arity()];
    Arrays.setAll(arguments, i -> store.element(goal, i));
    postmortemKind = null;
    scheduler.pushAt(ReadyGoals.INITIAL_PRIORITY, kind, arguments);
    scheduler.releaseWoken();
  }

  private String report(ProgramFailure failure) {
    Position place = failure.position();
    return failure.report()
        + Optional.ofNullable(place)
            .flatMap(program::enclosing)
            .filter(procedure -> !procedure.position().equals(place))
            .map(procedure -> "\n  in " + procedure.id() + " (" + procedure.position() + ")")
            .orElse("");
  }
}
