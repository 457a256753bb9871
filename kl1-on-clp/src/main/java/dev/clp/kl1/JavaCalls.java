package dev.clp.kl1;

import static java.util.Objects.requireNonNull;

import dev.clp.Heap;
import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Results;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.writer.Messages;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The goals that call the user's Java code: its predicates, and both ends of its streams. */
final class JavaCalls {
  /** What to do with a copied term, given the term that was kept aside for it. */
  @FunctionalInterface
  private interface Continuation {
    void accept(Kl1Term term, long kept);
  }

  /** The cleanup forgets the transfer, also if its shoen is aborted first. */
  private record Transfer(TermExport export, Continuation continuation, Runnable cleanup) {}

  // The arguments of a goal that waits for the rest of a term.
  private static final int TASKS = 0;
  private static final int KEPT = 1;
  private static final int NUMBER = 2;

  private final Machine machine;
  private final Heap callersHeap;
  private final Store store;
  private final Scheduler scheduler;
  private final Results results;
  private final Map<Long, Transfer> transfers = new HashMap<>();
  private long transfersBegun;
  private @Nullable Exception fault;
  private String faultMessage = "";

  JavaCalls(Machine machine, Heap callersHeap) {
    this.callersHeap = callersHeap;
    this.machine = machine;
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.results = new Results(machine);
  }

  /** What the user's code threw, if that is what a report tells of: a shoen may have taken it. */
  @Nullable Exception faultBehind(String report) {
    return report.contains(faultMessage) ? fault : null;
  }

  GoalKind predicate(PredicateId id, Kl1Program.Foreign foreign) {
    GoalKind waiting = defineTransfer(id.toString());
    Continuation call = (inputs, outputs) -> callPredicate(id, foreign, inputs.elements(), outputs);
    return Library.define(
        machine,
        id,
        (kind, arguments) -> {
          long inputs = vector(arguments, 0, foreign.inputs());
          transfer(waiting, inputs, vector(arguments, foreign.inputs(), id.arity()), call);
        });
  }

  /** Its goal has the lowest priority, so Java is asked only when nothing else can run. */
  LongConsumer feed(String name, Iterator<Kl1Term> messages) {
    String description = "the stream " + name + " from Java";
    NativeGoal next = (kind, arguments) -> feedOne(description, messages, kind, arguments);
    GoalKind feeder =
        scheduler.kinds().define(1, new GoalKind.Description(description, null, true), next);
    NativeGoal first = (kind, arguments) -> awaitDemand(feeder, arguments);
    GoalKind starter = scheduler.kinds().define(1, feeder.description(), first);
    return stream -> scheduler.pushAt(0, starter, new long[] {stream});
  }

  LongConsumer drain(String name, Consumer<Kl1Term> receiver) {
    String description = "the stream " + name + " to Java";
    GoalKind waiting = defineTransfer(description);
    NativeGoal code =
        (kind, arguments) -> {
          long stream = store.deref(arguments[0]);
          if (Words.isVariable(stream)) {
            scheduler.suspend(kind, arguments, stream);
          } else if (Words.isCons(stream)) {
            Continuation deliver =
                (message, rest) -> {
                  callJava(description, Executors.callable(() -> receiver.accept(message), true));
                  scheduler.pause(kind, new long[] {rest});
                };
            transfer(waiting, store.head(stream), store.tail(stream), deliver);
          } else if (stream != Words.NIL) {
            throw new ProgramFailure(description + " is no list: " + Messages.term(store, stream));
          }
        };
    GoalKind drainer =
        scheduler.kinds().define(1, new GoalKind.Description(description, null, false), code);
    return stream -> scheduler.start(drainer, new long[] {stream});
  }

  private void feedOne(String name, Iterator<Kl1Term> messages, GoalKind kind, long[] arguments) {
    if (store.deref(arguments[0]) == Words.NIL) {
      return;
    } else if (!callJava(name, messages::hasNext)) {
      give(name, arguments[0], Words.NIL);
      return;
    }
    long message = results.build(callJava(name, messages::next).node, new HashMap<>());
    long rest = Words.black(store.newVariable());
    give(name, arguments[0], store.cons(message, rest));
    awaitDemand(kind, new long[] {rest});
  }

  private void awaitDemand(GoalKind feeder, long[] arguments) {
    long stream = store.deref(arguments[0]);
    if (Words.isVariable(stream)) {
      scheduler.suspendGenerator(feeder, arguments, stream);
    } else {
      scheduler.pause(feeder, arguments);
    }
  }

  private void callPredicate(
      PredicateId id, Kl1Program.Foreign foreign, List<Kl1Term> inputs, long targets) {
    List<Kl1Term> outputs = callJava(id.toString(), () -> List.copyOf(foreign.code().call(inputs)));
    int expected = store.length(targets);
    if (outputs.size() != expected) {
      throw new ProgramFailure(id + " gave " + outputs.size() + " outputs instead of " + expected);
    }
    for (int i = 0; i < expected; i++) {
      long value = results.build(outputs.get(i).node, new HashMap<>());
      give(id.toString(), store.element(targets, i), value);
    }
  }

  private GoalKind defineTransfer(String name) {
    GoalKind.Description description = new GoalKind.Description(name, null, false);
    return new Failures(machine).define(3, description, this::advance);
  }

  private void transfer(GoalKind kind, long term, long kept, Continuation continuation) {
    TermExport export = new TermExport(machine);
    long number = ++transfersBegun;
    Runnable cleanup = () -> transfers.remove(number);
    transfers.put(number, new Transfer(export, continuation, cleanup));
    scheduler.shoen().addCleanup(cleanup);
    advance(kind, new long[] {export.begin(term), kept, number});
  }

  private void advance(GoalKind kind, long[] arguments) {
    Transfer transfer = requireNonNull(transfers.get(arguments[NUMBER]));
    arguments[TASKS] = transfer.export().advance(arguments[TASKS]);
    if (arguments[TASKS] != Words.NIL) {
      scheduler.suspend(kind, arguments, transfer.export().firstTerm(arguments[TASKS]));
      return;
    }
    transfer.cleanup().run();
    scheduler.shoen().removeCleanup(transfer.cleanup());
    transfer.continuation().accept(transfer.export().result(), arguments[KEPT]);
  }

  private long vector(long[] values, int from, int to) {
    return Structures.vector(store, Arrays.copyOfRange(values, from, to));
  }

  private void give(String name, long target, long value) {
    try {
      results.give(target, value);
    } catch (Refusal refusal) {
      throw new ProgramFailure(name + ": " + refusal.problem());
    }
  }

  /** The code may use list functions, which must not collect the machine's heap mid-reduction. */
  private <T> T callJava(String name, Callable<T> code) {
    return callersHeap.call(() -> callCatching(name, code));
  }

  private <T> T callCatching(String name, Callable<T> code) {
    try {
      return requireNonNull(code.call(), "the result is null");
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      fault = e;
      faultMessage = name + " threw " + e;
      throw new ProgramFailure(faultMessage);
    }
  }
}
