package dev.clp.kl1.library;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.code.LibraryPredicate;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.shoen.ShoenPredicates;
import dev.clp.kl1.writer.Messages;
import dev.clp.kl1.writer.TermWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Gives a machine the library predicates that are written in Java. */
public final class Library {

  private final Machine machine;
  private final Host host;
  private final Supervision supervision;
  private final Inputs inputs;
  private final Results results;
  private final StreamProcess streams;
  private final ShoenPredicates shoen;

  private Library(Machine machine, Host host, Supervision supervision) {
    this.machine = machine;
    this.host = host;
    this.supervision = supervision;
    this.inputs = new Inputs(machine.store());
    this.results = new Results(machine);
    this.streams = new StreamProcess(machine);
    this.shoen = new ShoenPredicates(machine);
  }

  public static Map<PredicateId, GoalKind> install(
      Machine machine, Host host, Supervision supervision) {
    Library library = new Library(machine, host, supervision);
    Map<PredicateId, GoalKind> kinds = new HashMap<>();
    for (LibraryPredicate predicate : LibraryPredicate.values()) {
      kinds.put(predicate.id(), library.define(predicate));
    }
    return kinds;
  }

  /**
   * Defines a predicate whose refusals become suspensions and failures.
   *
   * @param action reads its inputs and then acts; it may throw a {@link Refusal}, to wait for an
   *     input or to fail
   */
  public static GoalKind define(Machine machine, PredicateId id, NativeGoal action) {
    NativeGoal code =
        (kind, arguments) -> {
          try {
            action.run(kind, arguments);
          } catch (Refusal refusal) {
            if (!refusal.waits()) {
              String goal = Messages.goal(machine.store(), kind, arguments);
              throw Origins.ofCall(machine, id, arguments, refusal, goal);
            }
            machine.scheduler().suspend(kind, arguments, refusal.variable());
          }
        };
    return new Failures(machine).define(id.arity(), new GoalKind.Description(id.toString()), code);
  }

  private GoalKind define(LibraryPredicate predicate) {
    PredicateId id = predicate.id();
    if (predicate == LibraryPredicate.KLICIO || predicate == LibraryPredicate.UNIX) {
      return define(machine, id, new SystemProcess(machine, id.module(), streams));
    }
    return define(machine, id, (kind, arguments) -> run(predicate, kind, arguments));
  }

  private void run(LibraryPredicate predicate, GoalKind kind, long[] arguments) {
    switch (predicate) {
      case ARGC -> results.give(arguments[0], host.arguments().size());
      case ARGV -> results.give(arguments[0], argumentList());
      case EXIT -> throw new ProgramExit(inputs.integer(arguments[0]));
      case TIMES -> times(arguments);
      case INSTREAM -> streams.start(host.stdin(), arguments[0]);
      case OUTSTREAM -> streams.start(host.stdout(), arguments[0]);
      case ERRSTREAM -> streams.start(host.stderr(), arguments[0]);
      case PRINT_LINE -> {
        print(arguments[0]);
        host.out().write('\n');
      }
      case PRINT -> {
        print(arguments[0]);
        results.give(arguments[1], Words.NIL);
      }
      case PUTC -> {
        host.out().write(inputs.octet(arguments[0]));
        results.give(arguments[1], Words.NIL);
      }
      case POSTMORTEM -> {
        supervision.setPostmortem(inputs.atomName(arguments[0]), inputs.bound(arguments[1]));
        results.give(arguments[2], Words.NIL);
      }
      case GC -> {
        results.give(arguments[0], machine.heapWords());
        supervision.afterCollection(arguments[1]);
      }
      case TIME_OF_DAY -> results.give(arguments[0], Times.now(results));
      case INSTANTIATE_AT -> instantiateAt(kind, arguments);
      case EXECUTE -> shoen.execute(arguments);
      case EXECUTE_BY_NAME -> shoen.executeByName(arguments);
      case RAISE -> shoen.raise(arguments);
      case CONSUME_RESOURCE -> shoen.consumeResource(arguments);
      default -> throw new IllegalArgumentException(predicate + " is a process");
    }
  }

  private long argumentList() {
    long list = Words.NIL;
    for (int i = host.arguments().size() - 1; i >= 0; i--) {
      list = machine.store().cons(results.text(host.arguments().get(i)), list);
    }
    return list;
  }

  /** The times of the thread that runs the program. Java does not tell those of children. */
  private void times(long[] arguments) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long user = TimeUnit.NANOSECONDS.toMillis(threads.getCurrentThreadUserTime());
    long total = TimeUnit.NANOSECONDS.toMillis(threads.getCurrentThreadCpuTime());
    results.give(arguments[0], user);
    results.give(arguments[1], Math.max(0, total - user));
    results.give(arguments[2], 0);
    results.give(arguments[3], 0);
  }

  private void print(long term) {
    TermWriter.print(machine.store(), term, TermWriter.Style.PLAIN, host.out());
  }

  private void instantiateAt(GoalKind kind, long[] arguments) {
    Duration left = Times.until(machine.store(), inputs, arguments[0]);
    if (left.isNegative() || left.isZero()) {
      results.give(arguments[1], Words.NIL);
      return;
    }
    CompletableFuture<Boolean> alarm = new CompletableFuture<>();
    long delay = TimeUnit.NANOSECONDS.convert(left);
    machine
        .scheduler()
        .park(kind, arguments, alarm.completeOnTimeout(true, delay, TimeUnit.NANOSECONDS));
  }
}
