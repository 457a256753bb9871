package dev.clp.kl1.deadlock;

import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.code.WrittenClause;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names the variables that the goals of one predicate wait for, by where they stand in its heads. A
 * variable's cell has no name, and compiled code makes it far from where the source does. Where all
 * heads have a pattern, as for a stream, the name is the one that the callers use.
 */
final class HeadNames {
  /** A part of a head, and the part of the goal that it stands for. */
  private record Place(Node pattern, long term, int argument, boolean isWholeArgument) {}

  /** A place at which a clause has an awaited variable. */
  private record Mention(Place place, @Nullable String name, boolean isTested) {}

  private static final Comparator<Mention> BEST_FIRST =
      Comparator.comparing((Mention mention) -> mention.name() == null)
          .thenComparing(mention -> !mention.isTested());

  private final Store store;
  private final Program program;
  private final Procedure procedure;
  private final Map<Integer, String> argumentNames = new HashMap<>();

  HeadNames(Store store, Program program, Procedure procedure) {
    this.store = store;
    this.program = program;
    this.procedure = procedure;
  }

  /** The name that the user gave to a variable, or null if it is anonymous or the compiler's. */
  static @Nullable String asWritten(String name) {
    int versionOfPair = name.indexOf('\'');
    String written = versionOfPair < 0 ? name : name.substring(0, versionOfPair);
    return written.equals("_") || written.startsWith("~") || written.startsWith("&")
        ? null
        : written;
  }

  /** The arguments that some clause tests. */
  BitSet inputs() {
    BitSet inputs = new BitSet();
    for (WrittenClause clause : procedure.clauses()) {
      Set<String> tested = variablesOf(clause.guard());
      for (int i = 0; i < procedure.id().arity(); i++) {
        if (isTested(clause.head().argument(i), tested)) {
          inputs.set(i);
        }
      }
    }
    return inputs;
  }

  Wait describe(Supplier<String> goal, long[] arguments, LongPredicate isBlocker) {
    Map<Long, List<Mention>> byVariable = new LinkedHashMap<>();
    for (WrittenClause clause : procedure.clauses()) {
      findMentions(clause, arguments, isBlocker, byVariable);
    }
    List<Mention> best =
        byVariable.values().stream()
            .map(mentions -> mentions.stream().min(BEST_FIRST).orElseThrow())
            .sorted(Comparator.comparingInt(mention -> mention.place().argument()))
            .toList();
    if (best.isEmpty()) {
      return new Wait(goal, "a part of an argument", procedure.position());
    }
    Position position = best.get(0).place().pattern().position();
    return new Wait(
        goal, best.stream().map(this::nameOf).collect(Collectors.joining(" or ")), position);
  }

  private void findMentions(
      WrittenClause clause,
      long[] arguments,
      LongPredicate isBlocker,
      Map<Long, List<Mention>> byVariable) {
    Set<String> tested = variablesOf(clause.guard());
    Deque<Place> pending = new ArrayDeque<>();
    for (int i = 0; i < arguments.length; i++) {
      pending.add(new Place(clause.head().argument(i), arguments[i], i, true));
    }
    while (!pending.isEmpty()) {
      Place place = pending.remove();
      if (isBlocker.test(place.term())) {
        byVariable
            .computeIfAbsent(place.term(), unused -> new ArrayList<>())
            .add(new Mention(place, nameOf(place.pattern()), isTested(place.pattern(), tested)));
      } else if (matchesOutside(place.pattern(), place.term())) {
        for (int i = 0; i < place.pattern().arguments().size(); i++) {
          long part = store.deref(Structures.part(store, place.term(), i));
          pending.add(new Place(place.pattern().argument(i), part, place.argument(), false));
        }
      }
    }
  }

  private boolean matchesOutside(Node pattern, long term) {
    return pattern instanceof Node.Structure structure
        && Linkage.hasKey(store, term, Operand.StructureKey.of(structure));
  }

  private String nameOf(Mention mention) {
    if (mention.name() != null) {
      return mention.name();
    }
    int argument = mention.place().argument();
    return mention.place().isWholeArgument()
        ? argumentNames.computeIfAbsent(argument, this::nameAtCalls)
        : "a part of argument " + (argument + 1);
  }

  /** The name that all other predicates give an argument, or else that its own clauses do. */
  private String nameAtCalls(int argument) {
    Set<String> own = new TreeSet<>();
    Set<String> others = new TreeSet<>();
    for (Procedure caller : program.procedures()) {
      boolean isOwn = program.enclosing(caller.position()).orElse(caller).id().equals(id());
      for (WrittenClause clause : caller.clauses()) {
        for (Node goal : clause.body()) {
          Node call = asCall(goal, caller.id().module());
          String name = call == null ? null : nameOf(call.argument(argument));
          if (name != null) {
            (isOwn ? own : others).add(name);
          }
        }
      }
    }
    Set<String> names = others.size() == 1 ? others : own;
    String number = "argument " + (argument + 1);
    return names.size() == 1 ? names.iterator().next() + " (" + number + ")" : number;
  }

  /** A body goal without its module and priority, if it calls this predicate. */
  private @Nullable Node asCall(Node written, String callersModule) {
    Node goal = written.is("@", 2) ? written.argument(0) : written;
    boolean isInModule =
        goal.is(":", 2)
            ? goal.argument(0).is(id().module(), 0)
            : callersModule.equals(id().module());
    Node call = goal.is(":", 2) ? goal.argument(1) : goal;
    return isInModule && call.is(id().name(), id().arity()) ? call : null;
  }

  private PredicateId id() {
    return procedure.id();
  }

  private static @Nullable String nameOf(Node term) {
    return term instanceof Node.Variable variable ? asWritten(variable.name()) : null;
  }

  private static boolean isTested(Node pattern, Set<String> inGuard) {
    return !(pattern instanceof Node.Variable variable) || inGuard.contains(variable.name());
  }

  private static Set<String> variablesOf(List<Node> terms) {
    Set<String> names = new HashSet<>();
    for (Node term : terms) {
      names.addAll(term.variableNames());
    }
    return names;
  }
}
