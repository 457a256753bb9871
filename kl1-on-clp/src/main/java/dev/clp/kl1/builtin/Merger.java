package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Relay;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;

/**
 * Stream mergers. Each input is a goal of its own, and all share one record that holds the output's
 * tail, so a message takes constant time however many inputs there are. An input that is bound to a
 * vector is replaced by the vector's elements.
 */
final class Merger implements Relay {
  // The arguments of an input's goal.
  private static final int INPUT = 0;
  private static final int SHARED = 1;

  // The fields of the shared record.
  private static final int OUTPUT = 0;
  private static final int OPEN_INPUTS = 1;

  private final Machine machine;
  private final Store store;
  private final Scheduler scheduler;
  private final Failures failures;
  private final GoalKind inputKind;
  private final long[] newArguments = new long[2];

  Merger(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.failures = new Failures(machine);
    this.inputKind =
        scheduler.kinds().define(2, new GoalKind.Description("merger", null, true), this);
  }

  void start(long input, long output) {
    long shared = store.newBlock(Terms.recordHeader(2));
    store.initialize(shared, OUTPUT, output);
    store.initialize(shared, OPEN_INPUTS, 1);
    startInput(input, shared);
  }

  @Override
  public void run(GoalKind kind, long[] arguments) {
    long shared = arguments[SHARED];
    long input = store.consume(arguments[INPUT]);
    while (Words.isCons(input)) {
      append(shared, store.head(input));
      input = store.consume(store.tail(input));
      if (Words.isCons(input) && (machine.isSliceOver() || machine.wantsPause())) {
        arguments[INPUT] = input;
        scheduler.pause(kind, arguments);
        return;
      }
    }
    if (Words.isVariable(input)) {
      arguments[INPUT] = input;
      scheduler.suspend(kind, arguments, input);
    } else if (input == Words.NIL) {
      replaceInput(shared, 0);
    } else if (store.isVector(input)) {
      for (int i = store.length(input) - 1; i >= 0; i--) {
        startInput(store.element(input, i), shared);
      }
      replaceInput(shared, store.length(input));
    } else {
      startInput(failures.illegalMergerInput(input), shared);
    }
  }

  @Override
  public long output(long[] arguments) {
    return store.element(arguments[SHARED], OUTPUT);
  }

  @Override
  public boolean isLastInput(long[] arguments) {
    return store.element(arguments[SHARED], OPEN_INPUTS) == 1;
  }

  private void startInput(long input, long shared) {
    newArguments[INPUT] = input;
    newArguments[SHARED] = shared;
    scheduler.start(inputKind, newArguments);
  }

  private void replaceInput(long shared, int newInputs) {
    if (store.addToElement(shared, OPEN_INPUTS, newInputs - 1) == 0) {
      send(store.element(shared, OUTPUT), Words.NIL);
    }
  }

  private void append(long shared, long message) {
    long newTail = store.newVariable();
    long list = store.cons(message, newTail);
    if (store.sharedWords().isShared()) {
      // The exchange gives each worker a tail of its own to bind.
      send(Words.seenThrough(shared, store.exchangeElement(shared, OUTPUT, newTail)), list);
    } else {
      send(store.element(shared, OUTPUT), list);
      store.setElement(shared, OUTPUT, newTail);
    }
  }

  private void send(long output, long list) {
    if (!machine.unifier().unify(output, list)) {
      failures.cannotUnify(null, "a merger ", output, list);
    }
  }
}
