package dev.clp.kl1;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.syntax.Node;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A goal, and how its variables and standard streams are connected to Java. Only {@link #cancel} is
 * thread-safe.
 *
 * <p>The methods that name a variable throw {@link IllegalArgumentException} if the goal has none
 * of that name, or it is already connected.
 */
public final class Kl1Goal {
  final Kl1Program program;
  final PredicateId predicate;
  final List<Node> goalArguments;
  final Map<String, Kl1Term> bindings = new LinkedHashMap<>();
  final Map<String, Iterator<Kl1Term>> feeds = new LinkedHashMap<>();
  final Map<String, Consumer<Kl1Term>> drains = new LinkedHashMap<>();
  final Cancellation cancellation = new Cancellation();
  OptionalLong budget = OptionalLong.empty();
  OptionalLong seed = OptionalLong.empty();

  private final Set<String> freeVariables;
  private InputStream in = System.in;
  private OutputStream out = System.out;
  private OutputStream err = System.err;
  private List<String> arguments = List.of();
  private HeapPolicy policy = HeapPolicy.fromSystemProperties();

  Kl1Goal(Kl1Program program, Node text) {
    boolean isQualified = text.is(":", 2) && text.argument(0) instanceof Node.Atom;
    String module = isQualified ? new Kl1Term(text.argument(0)).name() : "main";
    Kl1Term call = new Kl1Term(isQualified ? text.argument(1) : text);
    if (call.kind() != Kl1Term.Kind.ATOM && call.kind() != Kl1Term.Kind.FUNCTOR) {
      throw new Kl1Exception("a goal must be an atom or a functor, not " + call, null);
    }
    this.program = program;
    this.goalArguments = call.node.arguments();
    this.predicate = new PredicateId(module, call.name(), goalArguments.size());
    this.freeVariables = call.node.variableNames();
  }

  /** Gives a variable a value. */
  public Kl1Goal bind(String variable, Kl1Term value) {
    bindings.put(connect(variable), value);
    return this;
  }

  /**
   * Makes a variable a stream of an iterator's terms. The next is taken only when a goal waits for
   * it and no other goal can run. So the iterator may block, be endless, or depend on what a {@link
   * #drain} has received.
   */
  public Kl1Goal feed(String variable, Iterator<Kl1Term> messages) {
    feeds.put(connect(variable), messages);
    return this;
  }

  /** Hands on each element of a stream, in order, as soon as it holds no unbound variable. */
  public Kl1Goal drain(String variable, Consumer<Kl1Term> receiver) {
    drains.put(connect(variable), receiver);
    return this;
  }

  /** Sets the standard streams, which are otherwise those of {@link System}. None is closed. */
  public Kl1Goal standardStreams(InputStream input, OutputStream output, OutputStream errors) {
    in = input;
    out = output;
    err = errors;
    return this;
  }

  /** Sets what {@code unix:argv/1} gives. */
  public Kl1Goal arguments(List<String> commandLine) {
    arguments = List.copyOf(commandLine);
    return this;
  }

  /** Sets the heap's limit and settings, which otherwise come from the system properties. */
  public Kl1Goal heapPolicy(HeapPolicy heapPolicy) {
    policy = heapPolicy;
    return this;
  }

  /**
   * Limits each run to a number of reductions, those in shoen included.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public Kl1Goal budget(long reductions) {
    if (reductions <= 0) {
      throw new IllegalArgumentException("A budget must be positive, not " + reductions);
    }
    budget = OptionalLong.of(reductions);
    return this;
  }

  /** Runs goals in the random order that a seed stands for, to show what depends on the order. */
  public Kl1Goal randomSchedule(long scheduleSeed) {
    seed = OptionalLong.of(scheduleSeed);
    return this;
  }

  /**
   * Ends the run in progress between two of its reductions, and any later run at once. Any thread
   * may call this. Java code that the program is in, or a read of a file, is not interrupted.
   */
  public void cancel() {
    cancellation.request();
  }

  /**
   * Runs the goal and all that it starts to their end, on this thread and a heap of their own.
   *
   * @return the values of the variables that were not bound, fed or drained, by name
   * @throws Kl1Exception if a goal fails, goals wait for ever, the heap fills up, Java code that
   *     the program called throws, the program exits with a status other than 0, the budget is
   *     spent or the goal is cancelled
   */
  public Map<String, Kl1Term> run() {
    Host host = new Host(new Host.Streams(in, out, err, false, false), arguments);
    Heap callersHeap = Heap.current();
    try (Heap heap = Heap.create(policy)) {
      return heap.call(() -> new GoalRun(this, host, callersHeap).run());
    }
  }

  private String connect(String variable) {
    if (!freeVariables.remove(variable)) {
      throw new IllegalArgumentException(
          "The goal has no variable " + variable + " that is still to be connected");
    }
    return variable;
  }
}
