package dev.clp.kl1.shoen;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.shoen.ShoenTree;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.Messages;
import java.util.HashMap;
import java.util.Map;

/**
 * The goal that obeys a control stream. Its arguments are the stream and the shoen's number.
 *
 * <p>It is a goal of the parent shoen, and aborts its own before it ends. So a parent never
 * terminates before its children, and need not count them.
 *
 * <p>It obeys all the commands that have arrived before any other goal runs, so {@code [start,
 * add_resource(N)]} leaves no moment without a budget.
 */
final class Controller implements NativeGoal {
  private record Controlled(Shoen shoen, Reports reports, Runnable cleanup) {}

  private static final String NAME = "a shoen's control stream";
  private static final int STREAM = 0;
  private static final int NUMBER = 1;

  private final Store store;
  private final Scheduler scheduler;
  private final ShoenTree tree;
  private final Inputs inputs;
  private final MessageForms forms;
  private final GoalKind kind;
  private final Map<Long, Controlled> byNumber = new HashMap<>();

  Controller(Machine machine, MessageForms forms) {
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.tree = scheduler.shoenTree();
    this.inputs = new Inputs(store);
    this.forms = forms;
    this.kind = new Failures(machine).define(2, new GoalKind.Description(NAME), this);
  }

  void start(Shoen shoen, Reports reports, long stream) {
    Runnable cleanup =
        () -> {
          byNumber.remove(shoen.number());
          reports.discard();
        };
    scheduler.shoen().addCleanup(cleanup);
    byNumber.put(shoen.number(), new Controlled(shoen, reports, cleanup));
    scheduler.start(kind, new long[] {stream, shoen.number()});
  }

  @Override
  public void run(GoalKind self, long[] arguments) {
    Controlled controlled = requireNonNull(byNumber.get(arguments[NUMBER]));
    long stream = store.consume(arguments[STREAM]);
    try {
      while (Words.isCons(stream)) {
        obey(controlled, inputs.bound(store.head(stream)));
        stream = store.consume(store.tail(stream));
      }
      Inputs.require(inputs.bound(stream) == Words.NIL, "expected a list of commands");
      close(controlled);
    } catch (Refusal refusal) {
      if (refusal.waits()) {
        arguments[STREAM] = stream;
        scheduler.suspend(kind, arguments, refusal.variable());
        return;
      }
      String culprit = Messages.term(store, Words.isCons(stream) ? store.head(stream) : stream);
      close(controlled);
      throw new ProgramFailure(
          null, refusal.fault(), culprit + " to " + NAME + ": " + refusal.problem());
    }
  }

  private void obey(Controlled controlled, long command) {
    Shoen shoen = controlled.shoen();
    Reports reports = controlled.reports();
    switch (forms.indicatorOf(command)) {
      case "start/0" -> {
        tree.start(shoen);
        reports.send("started");
      }
      case "stop/0" -> {
        tree.stop(shoen);
        reports.send("stopped");
      }
      case "abort/0" -> {
        reports.send("aborted");
        abort(controlled);
      }
      case "add_resource/1" -> {
        tree.addBudget(shoen, amount(inputs, forms.argument(command, 0)));
        reports.resourceAdded();
      }
      case "allow_resource_report/0" -> reports.allowLowReport();
      case "statistics/0" -> reports.statistics(tree.reductionsOf(shoen));
      default -> throw Refusal.because("there is no such command");
    }
  }

  /** A number of reductions. */
  static long amount(Inputs inputs, long term) {
    long reductions = inputs.integer(term);
    if (reductions < 0) {
      throw Refusal.because(Fault.RANGE_OVERFLOW, "the reductions cannot be negative");
    }
    return reductions;
  }

  private void abort(Controlled controlled) {
    if (!controlled.shoen().hasEnded()) {
      tree.abort(controlled.shoen());
      controlled.reports().terminated();
    }
  }

  private void close(Controlled controlled) {
    abort(controlled);
    controlled.reports().close();
    byNumber.remove(controlled.shoen().number());
    scheduler.shoen().removeCleanup(controlled.cleanup());
  }
}
