package dev.clp.kl1.debugger;

import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.terminal.Dialogue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Decides which events to show and at which to stop, and does so. */
final class Reporter {
  private final Scheduler scheduler;
  private final View view;
  private final Consumer<String> out;
  private final Prompt prompt;
  private final AtomicBoolean interrupted = new AtomicBoolean();
  private Pace pace = new Pace(Command.STEP, 1);
  private long shownPriority = ReadyGoals.INITIAL_PRIORITY;

  Reporter(Scheduler scheduler, View view, Dialogue dialogue, Consumer<String> out) {
    this.scheduler = scheduler;
    this.view = view;
    this.out = out;
    Commands commands = new Commands(scheduler, view, out);
    this.prompt = new Prompt(dialogue, out, commands);
    dialogue.completeFrom(commands::completions);
    dialogue.onInterrupt(this::interrupt);
  }

  /** Whether Ctrl-C has asked for a stop at the next goal, traced or not. */
  boolean isInterrupted() {
    return interrupted.get();
  }

  /** Whether an event of a traced goal would be shown. */
  boolean shows(Event event, Goal goal) {
    return view.selection.events.contains(event) && pace.shows(view.selection.isSpied(goal));
  }

  /** Reports the goal that is about to run, and returns whether it is to be sent back instead. */
  boolean beforeStep(Event event, Goal goal) {
    boolean mustStop = isInterrupted();
    if (!mustStop && !shows(event, goal)) {
      return false;
    }
    if (mustStop) {
      // The terminal has echoed the key.
      out.accept(" interrupted");
    }
    if (scheduler.priority() != shownPriority) {
      shownPriority = scheduler.priority();
      out.accept(GoalText.priority(shownPriority));
    }
    show(event.name(), view.goals.line(goal));
    return (mustStop || pace.stopsAt(view.selection.isSpied(goal)))
        && stop(new Stop(goal, Stop.Moment.BEFORE_STEP));
  }

  /** Reports another event of a traced goal. The remark is made only if it is shown. */
  void report(Event event, Goal goal, Stop.Moment moment, Supplier<String> remark) {
    if (shows(event, goal)) {
      show(event.name(), view.goals.line(goal) + remark.get());
      if (pace.stopsAt(view.selection.isSpied(goal))) {
        stop(new Stop(goal, moment));
      }
    }
  }

  /** A monitor's news counts as a spied event. */
  void reportMonitor(String news) {
    show("MONITOR", "   " + news);
    if (pace.stopsAt(true)) {
      stop(Stop.WITHOUT_GOAL);
    }
  }

  /** Shows what ends the run, and stops for a last look whatever the pace. */
  void reportEnd(String label, String text, Stop stop) {
    show(label, text);
    stop(stop);
  }

  private void show(String label, String text) {
    out.accept(String.format("%-7s %s", label, text));
  }

  private boolean stop(Stop stop) {
    view.variables.noteStop();
    pace = prompt.ask(stop);
    interrupted.set(false);
    return pace.sendsGoalBack();
  }

  /** A program that waits for a timer or socket runs no goal to stop at, so twice ends it. */
  private void interrupt() {
    if (interrupted.getAndSet(true)) {
      scheduler.ready().cancel();
    }
  }
}
