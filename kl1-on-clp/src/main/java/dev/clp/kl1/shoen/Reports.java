package dev.clp.kl1.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Unifier;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalKind.Description;
import dev.clp.kl1.machine.goal.GoalKinds;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;

/** Writes the report stream of one shoen. */
final class Reports implements Shoen.Observer {
  /**
   * What all report streams of a machine use.
   *
   * @param replacement the goal that waits for the answer to an exception
   * @param mismatch the goal that fails in the supervisor's shoen when it rejects a report
   */
  record Common(Machine machine, MessageForms forms, GoalKind replacement, GoalKind mismatch) {
    static Common define(Machine machine, MessageForms forms) {
      GoalKinds kinds = machine.scheduler().kinds();
      Failures failures = new Failures(machine);
      GoalKind replacement =
          kinds.define(2, new Description("the answer to an exception"), new Application(machine));
      GoalKind mismatch =
          kinds.define(
              2,
              new Description("a shoen's report stream"),
              (kind, parts) -> failures.cannotUnify(null, "a shoen's report ", parts[0], parts[1]));
      return new Common(machine, forms, replacement, mismatch);
    }
  }

  private final Common common;
  private final Store store;
  private final Scheduler scheduler;
  private final Anchors anchors;
  private final Shoen parent;
  private final long parentPriority;
  private final int tailSlot;
  private boolean mayReportLow = true;

  /** Whether the budget ran out while that could not be reported. */
  private boolean owesLowReport;

  /** To be made by the goal that makes the shoen. */
  Reports(Common common, long stream) {
    this.common = common;
    this.store = common.machine().store();
    this.scheduler = common.machine().scheduler();
    this.anchors = scheduler.anchors();
    this.parent = scheduler.shoen();
    this.parentPriority = scheduler.priority();
    this.tailSlot = anchors.hold(stream);
  }

  @Override
  public void exhausted() {
    if (mayReportLow) {
      mayReportLow = false;
      send("resource_low");
    } else {
      owesLowReport = true;
    }
  }

  @Override
  public void terminated() {
    owesLowReport = false;
    send("terminated");
  }

  @Override
  public void exception(int code, long information) {
    long newCode = Words.black(store.newVariable());
    long newArguments = Words.black(store.newVariable());
    scheduler.suspend(common.replacement(), new long[] {newCode, newArguments}, newCode);
    send(common.forms().message("exception", code, information, newCode, newArguments));
  }

  @Override
  public void deadlock(long information) {
    send(common.forms().message("deadlock", Fault.DEADLOCK.code(), information));
  }

  void resourceAdded() {
    owesLowReport = false;
    send("resource_added");
  }

  void allowLowReport() {
    send("resource_report_allowed");
    mayReportLow = true;
    if (owesLowReport) {
      owesLowReport = false;
      exhausted();
    }
  }

  void statistics(long reductions) {
    send("statistics_started");
    send(common.forms().message("statistics", Structures.vector(store, reductions)));
  }

  void send(String atom) {
    send(Terms.atom(atom));
  }

  void close() {
    bind(anchors.release(tailSlot), Words.NIL);
  }

  /** Lets go of the stream without ending it, since its supervisor's shoen has been aborted. */
  void discard() {
    anchors.release(tailSlot);
  }

  private void send(long message) {
    long tail = anchors.get(tailSlot);
    long newTail = store.newVariable();
    anchors.set(tailSlot, newTail);
    bind(tail, store.cons(message, newTail));
  }

  private void bind(long tail, long list) {
    Unifier unifier = common.machine().unifier();
    if (!unifier.unify(tail, list)) {
      long[] parts = {unifier.leftMismatch(), unifier.rightMismatch()};
      scheduler.pushIn(parent, parentPriority, common.mismatch(), parts);
    }
  }
}
