package dev.clp.kl1.library;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.io.Pending;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.writer.Messages;
import java.util.HashMap;
import java.util.Map;

/**
 * A process that obeys the messages of the stream in its first argument, in order.
 *
 * <p>A message whose inputs are unbound, or that would block, is obeyed again later. So obeying one
 * must read its inputs before it has any effect.
 */
abstract class MessageLoop implements NativeGoal {
  static final int STREAM = 0;

  /** The answer to a request that the system refuses. */
  static final int FAILED = -1;

  final Machine machine;
  final Store store;
  final Host host;
  final Inputs inputs;
  final Results results;

  private final Map<Long, String> indicatorsByKey = new HashMap<>();

  MessageLoop(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
    this.host = machine.host();
    this.inputs = new Inputs(store);
    this.results = new Results(machine);
  }

  /** How messages name the process. */
  abstract String name(long[] arguments);

  /** Obeys a message, given as {@code name/arity} too, or as "integer". */
  abstract void obey(String indicator, long message, long[] arguments);

  /** Called when the stream has ended. */
  void finish(long[] arguments) {}

  /** Whether the last message is still being obeyed. */
  boolean isBusy(long[] arguments) {
    return false;
  }

  /** Goes on with the last message, and returns NIL or a variable to wait for. */
  long proceed(long[] arguments) {
    return Words.NIL;
  }

  @Override
  public final void run(GoalKind kind, long[] arguments) {
    Scheduler scheduler = machine.scheduler();
    try {
      do {
        arguments[STREAM] = store.consume(arguments[STREAM]);
        if (arguments[STREAM] == Words.NIL && !isBusy(arguments)) {
          finish(arguments);
          return;
        }
        long blocker = isBusy(arguments) ? proceed(arguments) : obeyNext(arguments);
        if (blocker != Words.NIL) {
          scheduler.suspend(kind, arguments, blocker);
          return;
        }
      } while (!scheduler.ready().hasWoken() && !machine.isSliceOver());
      scheduler.pause(kind, arguments);
    } catch (Pending pending) {
      scheduler.park(kind, arguments, pending.event());
    }
  }

  final long argument(long message, int index) {
    return store.element(message, index);
  }

  final void answer(long message, int index, long value) {
    results.give(argument(message, index), value);
  }

  private long obeyNext(long[] arguments) {
    long stream = arguments[STREAM];
    if (Words.isVariable(stream)) {
      return stream;
    } else if (!Words.isCons(stream)) {
      throw new ProgramFailure(
          name(arguments) + " needs a list of messages, not " + Messages.term(store, stream));
    }
    long message = store.deref(store.head(stream));
    if (Words.isVariable(message)) {
      return message;
    }
    try {
      obey(indicatorOf(message), message, arguments);
    } catch (Refusal refusal) {
      if (refusal.waits()) {
        return refusal.variable();
      }
      String request = Messages.term(store, message) + " to " + name(arguments);
      throw Origins.ofMessage(machine, message, refusal, request);
    }
    arguments[STREAM] = store.tail(stream);
    return Words.NIL;
  }

  private String indicatorOf(long message) {
    if (Words.isInteger(message)) {
      return "integer";
    } else if (Words.isSymbol(message)) {
      return indicatorsByKey.computeIfAbsent(message, atom -> Terms.atomName(atom) + "/0");
    } else if (!Words.isTermBlock(message) || store.isVector(message)) {
      return "";
    }
    return indicatorsByKey.computeIfAbsent(
        store.header(message),
        header -> Terms.functorName(header) + "/" + Words.blockLength(header));
  }
}
