package dev.clp.kl1.debugger;

import static java.util.stream.Collectors.joining;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.emulator.Emulator;
import dev.clp.kl1.emulator.Emulators;
import dev.clp.kl1.emulator.StepObserver;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.shoen.GoalSnapshots.Snapshot;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.terminal.Dialogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program one goal at a time, and reports what happens to each (Hirano et al., section 3).
 * Goals run in the same order as under any other engine.
 *
 * <p>The arguments of a traced goal are blackened before it runs. So they can still be shown when
 * it has failed, and the tracer may keep any variable in them.
 */
public final class Tracer implements Engine {
  private final Machine machine;
  private final Scheduler scheduler;
  private final Emulator emulator;
  private final View view;
  private final Reporter reporter;
  private final List<Goal> waitingBuiltins = new ArrayList<>();

  /** The running goal, if it is traced. */
  private @Nullable Goal traced;

  /**
   * @param sources the user's files, whose modules are traced at first
   * @param out takes each line of the trace
   */
  public Tracer(Linkage linkage, List<Source> sources, Dialogue dialogue, Consumer<String> out) {
    this.machine = linkage.machine();
    this.scheduler = machine.scheduler();
    this.emulator = Emulators.observed(linkage, new Observer());
    this.view = new View(linkage);
    this.reporter = new Reporter(scheduler, view, dialogue, out);
    for (Procedure procedure : linkage.program().procedures()) {
      if (sources.contains(procedure.position().source())
          && !procedure.id().equals(Program.START)) {
        view.selection.tracedModules.add(procedure.id().module());
      }
    }
  }

  @Override
  public void runSlice() {
    view.variables.noteCollection();
    do {
      step();
      view.monitors.poll(reporter::reportMonitor);
    } while (scheduler.hasReadyGoal() && !machine.isSliceOver());
    if (!scheduler.hasReadyGoal() && !scheduler.ready().hasParkedGoal() && isAnyGoalStuck()) {
      reporter.reportEnd("STUCK", "   goals wait, and none can run", Stop.WITHOUT_GOAL);
    }
  }

  private void step() {
    GoalKind kind = scheduler.kinds().get(scheduler.pop(emulator.registers()));
    boolean isInterrupted = reporter.isInterrupted() && view.owners.of(kind).isPresent();
    traced = null;
    if (isInterrupted || view.selection.isTraced(kind, scheduler.contexts().runningMarks())) {
      long[] arguments = shareArguments(kind);
      Goal goal = runningGoal(kind, arguments);
      if (reporter.beforeStep(resumes(goal) ? Event.RESUME : Event.CALL, goal)) {
        sendBack(kind);
        return;
      }
      // A command may have changed the marks or the modules.
      boolean isStillTraced = view.selection.isTraced(kind, scheduler.contexts().runningMarks());
      traced = isStillTraced ? runningGoal(kind, arguments) : null;
    }
    scheduler.dispatcher().setMarks(scheduler.contexts().runningMarks() & ~Goal.HAS_WAITED);
    run(kind);
  }

  private void run(GoalKind kind) {
    long exceptionsBefore = scheduler.shoenTree().exceptionsTaken();
    long priority = scheduler.priority();
    waitingBuiltins.clear();
    try {
      emulator.step(kind.number());
    } catch (ProgramFailure failure) {
      reportFatalFailure(kind, failure);
      throw failure;
    }
    boolean hasFailed = scheduler.shoenTree().exceptionsTaken() > exceptionsBefore;
    scheduler.releaseWoken();
    view.variables.noteStep();
    for (Goal builtin : waitingBuiltins) {
      reporter.report(Event.SUSPEND, builtin, Stop.Moment.AFTER_STEP, () -> "");
    }
    if (hasFailed && traced != null) {
      reporter.report(Event.FAIL, traced, Stop.Moment.AFTER_STEP, () -> ": a shoen takes it");
    }
    if (scheduler.priority() > priority) {
      firstReadyAt(priority).ifPresent(this::reportSwap);
    }
  }

  /** A built-in becomes a goal only by waiting. */
  private boolean resumes(Goal goal) {
    boolean isBuiltin = goal.kind().nativeCode() != null && !view.owners.isPredicate(goal.kind());
    return isBuiltin || goal.has(Goal.HAS_WAITED);
  }

  private long[] shareArguments(GoalKind kind) {
    long[] registers = emulator.registers();
    for (int i = 0; i < kind.arity(); i++) {
      registers[i] = Words.black(registers[i]);
    }
    return Arrays.copyOf(registers, kind.arity());
  }

  private Goal runningGoal(GoalKind kind, long[] arguments) {
    return new Goal(kind, arguments, scheduler.shoen(), scheduler.contexts().runningMarks());
  }

  private void sendBack(GoalKind kind) {
    scheduler.push(kind, emulator.registers());
    scheduler.dispatcher().sendTopToBack();
    scheduler.releaseWoken();
  }

  /** The goal that would have run next, had no higher priority taken over. */
  private Optional<Snapshot> firstReadyAt(long priority) {
    for (int max = 2; ; max *= 2) {
      List<Snapshot> goals = scheduler.dispatcher().snapshots().ready(max);
      if (goals.size() < max || goals.get(max - 1).priority() <= priority) {
        return goals.stream().filter(goal -> goal.priority() == priority).findFirst();
      }
    }
  }

  private void reportSwap(Snapshot next) {
    Goal goal = Goal.of(next);
    if (view.selection.isTraced(goal.kind(), goal.marks()) && reporter.shows(Event.SWAP, goal)) {
      scheduler.dispatcher().snapshots().shareArguments();
      reporter.report(Event.SWAP, goal, Stop.Moment.AFTER_STEP, () -> "");
    }
  }

  /** The arguments of a goal that is not traced may have been given up. */
  private void reportFatalFailure(GoalKind kind, ProgramFailure failure) {
    view.variables.noteBindings();
    String goal = traced == null ? "   " + view.goals.name(kind) : view.goals.line(traced);
    reporter.reportEnd(
        Event.FAIL.name(),
        goal + ": " + failure.getMessage(),
        new Stop(traced, Stop.Moment.AFTER_STEP));
  }

  private boolean isAnyGoalStuck() {
    return scheduler.kinds().stream()
        .anyMatch(kind -> kind.waiting() > 0 && !kind.description().mayWaitForEver());
  }

  private final class Observer implements StepObserver {
    @Override
    public void beforeSuspension() {
      if (traced != null) {
        reporter.report(Event.SUSPEND, traced, Stop.Moment.IN_STEP, this::blockers);
      }
      scheduler.dispatcher().setMarks(scheduler.contexts().runningMarks() | Goal.HAS_WAITED);
    }

    @Override
    public boolean watchesBuiltins() {
      return traced != null;
    }

    @Override
    public void builtinWaits(GoalKind call, long[] arguments) {
      waitingBuiltins.add(runningGoal(call, arguments));
    }

    private String blockers() {
      return Arrays.stream(scheduler.blockers().toArray())
          .mapToObj(view.variables::nameOf)
          .distinct()
          .collect(joining(" or ", " for ", ""));
    }
  }
}
