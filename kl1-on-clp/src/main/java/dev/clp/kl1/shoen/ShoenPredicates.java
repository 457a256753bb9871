package dev.clp.kl1.shoen;

import static dev.clp.kl1.machine.shoen.Shoen.Range.FULL_RATE;

import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import java.util.Arrays;

/** The module {@code shoen}. Each method may throw a {@link Refusal} before it has any effect. */
public final class ShoenPredicates {
  // The arguments of execute/7.
  private static final int CODE = 0;
  private static final int ARGUMENTS = 1;
  private static final int FROM_BOTTOM = 2;
  private static final int FROM_TOP = 3;
  private static final int TAG = 4;
  private static final int CONTROL = 5;
  private static final int REPORT = 6;

  private final Store store;
  private final Scheduler scheduler;
  private final Inputs inputs;
  private final Failures failures;

  private final Reports.Common common;
  private final Controller controller;
  private final GoalKind firstGoal;

  public ShoenPredicates(Machine machine) {
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.inputs = new Inputs(store);
    this.failures = new Failures(machine);
    MessageForms forms = new MessageForms(store);
    this.common = Reports.Common.define(machine, forms);
    this.controller = new Controller(machine, forms);
    GoalKind.Description description = new GoalKind.Description("a shoen's goal");
    this.firstGoal = scheduler.kinds().define(2, description, new Application(machine));
  }

  /** {@code execute(Code, Arguments, Min, Max, Tag, Control, Report)}. */
  public void execute(long[] arguments) {
    Shoen.Range range = rangeFor(arguments[FROM_BOTTOM], arguments[FROM_TOP]);
    long tag = inputs.integer(arguments[TAG]);
    Reports reports = new Reports(common, arguments[REPORT]);
    Shoen shoen = scheduler.shoenTree().create(range, tag, reports);
    long[] call = {arguments[CODE], arguments[ARGUMENTS]};
    scheduler.pushIn(shoen, range.highest(), firstGoal, call);
    controller.start(shoen, reports, arguments[CONTROL]);
  }

  /** {@code execute(Module, Name, Arguments, Min, Max, Tag, Control, Report)}. */
  public void executeByName(long[] arguments) {
    long[] shifted = Arrays.copyOfRange(arguments, 1, REPORT + 2);
    long vector = inputs.argumentVector(shifted[ARGUMENTS]);
    shifted[CODE] =
        Structures.vector(
            store, inputs.atom(arguments[0]), inputs.atom(arguments[1]), store.length(vector));
    execute(shifted);
  }

  /** {@code raise(Tag, Type, Info)}. */
  public void raise(long[] arguments) {
    long tag = inputs.integer(arguments[0]);
    if (tag == 0) {
      throw Refusal.because(Fault.RANGE_OVERFLOW, "the tag needs at least one bit");
    }
    failures.raise(tag, inputs.bound(arguments[1]), arguments[2]);
  }

  /** {@code consume_resource(Reductions)}. */
  public void consumeResource(long[] arguments) {
    scheduler.shoenTree().charge(Controller.amount(inputs, arguments[0]));
  }

  /** Both rates cut into the span from the parent shoen's lowest priority to the caller's. */
  private Shoen.Range rangeFor(long min, long max) {
    long fromBottom = inputs.integer(min);
    long fromTop = inputs.integer(max);
    if (fromBottom < 0 || fromTop < 0 || fromBottom + fromTop > FULL_RATE) {
      throw Refusal.because(
          Fault.INCORRECT_PRIORITY,
          "the two rates cannot be negative, nor together exceed " + FULL_RATE);
    }
    Shoen.Range span = new Shoen.Range(scheduler.shoen().range().lowest(), scheduler.priority());
    return new Shoen.Range(span.atRate(fromBottom), span.atRate(FULL_RATE - fromTop));
  }
}
