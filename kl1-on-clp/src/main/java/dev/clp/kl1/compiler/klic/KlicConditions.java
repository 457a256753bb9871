package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.TermKey;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists the conditions of clauses as KLIC's compiler does, for {@link KlicClauseOrder}. Whatever a
 * condition examines has a number, which is the same in all the clauses given to one instance.
 */
final class KlicConditions {
  enum Strength {
    VALUE,
    TYPE,
    ATOMIC,
    BOUND
  }

  record Outcome(Strength strength, Object detail) {
    boolean isForIntegers() {
      return equals(INTEGER) || detail instanceof Operand.IntegerKey;
    }
  }

  /** That a subject, which is a place in the goal or a test on such places, has an outcome. */
  record Condition(int subject, Outcome outcome) {
    static final Condition COMMIT = new Condition(-1, BOUND);
  }

  /** A part of the goal, a constant, or an operation on other subjects. */
  private record Subject(Object name, List<Integer> operands) {}

  private record Match(Node pattern, int place) {}

  private static final Outcome BOUND = new Outcome(Strength.BOUND, "");
  static final Outcome INTEGER = new Outcome(Strength.TYPE, "integer");
  private static final Set<String> TYPE_TESTS =
      Set.of("integer", "atom", "float", "vector", "string");
  private static final Set<String> INTEGER_COMPARISONS =
      Set.of("<", ">", "=<", ">=", "=:=", "=\\=");

  private final Map<Subject, Integer> numbers = new HashMap<>();

  // Of the clause in hand.
  private final Map<String, Integer> placesOfVariables = new HashMap<>();
  private final Map<Integer, Outcome> established = new HashMap<>();
  private final List<Condition> conditions = new ArrayList<>();

  List<Condition> of(Clause clause) {
    placesOfVariables.clear();
    established.clear();
    conditions.clear();
    for (int i = 0; i < clause.head().arguments().size(); i++) {
      match(clause.head().argument(i), numberOf(i, List.of()));
    }
    clause.guard().forEach(this::test);
    return List.copyOf(conditions);
  }

  private void match(Node whole, int wholePlace) {
    Deque<Match> pending = new ArrayDeque<>(List.of(new Match(whole, wholePlace)));
    while (!pending.isEmpty()) {
      Match match = pending.pop();
      Node pattern = match.pattern();
      if (pattern instanceof Node.Variable variable) {
        matchVariable(variable, match.place());
      } else if (TermKey.of(pattern) != null) {
        demand(match.place(), new Outcome(Strength.VALUE, nameOf(pattern)));
      } else {
        demandEqual(match.place(), subjectOf(pattern));
      }
      for (int i = pattern.arguments().size() - 1; i >= 0; i--) {
        pending.push(new Match(pattern.argument(i), numberOf(i, List.of(match.place()))));
      }
    }
  }

  private void matchVariable(Node.Variable variable, int place) {
    if (!variable.isAnonymous()) {
      Integer earlier = placesOfVariables.putIfAbsent(variable.name(), place);
      if (earlier != null) {
        demandEqual(earlier, place);
      }
    }
  }

  private void demandEqual(int place, int other) {
    conditions.add(new Condition(place, BOUND));
    // KLIC never shares a test of equality between clauses.
    conditions.add(new Condition(numberOf(new Object(), List.of(place, other)), BOUND));
  }

  private void test(Node test) {
    if (!(test instanceof Structure structure) || test.arguments().isEmpty()) {
      return;
    }
    Node first = test.argument(0);
    if (test.is("=", 2) && hasPlace(first) && hasPlace(test.argument(1))) {
      demandEqual(subjectOf(first), subjectOf(test.argument(1)));
    } else if (test.is("=", 2)) {
      boolean isKnown = hasPlace(first);
      match(test.argument(isKnown ? 1 : 0), subjectOf(test.argument(isKnown ? 0 : 1)));
    } else if (test.is("wait", 1)) {
      demand(subjectOf(first), BOUND);
    } else if (test.is("atomic", 1)) {
      demand(subjectOf(first), new Outcome(Strength.ATOMIC, ""));
    } else if (test.is("list", 1)) {
      Node cell = Structure.list(first.position(), first, first);
      demand(subjectOf(first), new Outcome(Strength.VALUE, nameOf(cell)));
    } else if (structure.arity() == 1 && TYPE_TESTS.contains(structure.name())) {
      demand(subjectOf(first), new Outcome(Strength.TYPE, structure.name()));
    } else if (test.is(":=", 2)) {
      int result = evaluate(test.argument(1), INTEGER);
      match(first, result);
    } else {
      boolean isOnIntegers = INTEGER_COMPARISONS.contains(structure.name());
      evaluate(test, isOnIntegers ? INTEGER : BOUND);
    }
  }

  /** Adds each operation, innermost first, after what it demands of its variables. */
  private int evaluate(Node expression, Outcome ofOperands) {
    return TermFold.<Integer>fold(
        expression,
        node -> true,
        (node, operands) -> {
          int subject = subjectOf(node, operands);
          for (int i = 0; i < operands.size(); i++) {
            if (hasPlace(node.argument(i))) {
              demand(operands.get(i), ofOperands);
            }
          }
          if (!operands.isEmpty()) {
            established.put(subject, ofOperands);
            conditions.add(new Condition(subject, BOUND));
          }
          return subject;
        });
  }

  /** Leaves out a demand that an earlier one of the clause has met. */
  private void demand(int place, Outcome outcome) {
    Outcome earlier = established.get(place);
    if (earlier == null || outcome.strength().compareTo(earlier.strength()) < 0) {
      established.put(place, outcome);
      conditions.add(new Condition(place, outcome));
    }
  }

  private boolean hasPlace(Node term) {
    return term instanceof Node.Variable variable && placesOfVariables.containsKey(variable.name());
  }

  private int subjectOf(Node term) {
    return TermFold.<Integer>fold(term, node -> true, this::subjectOf);
  }

  private int subjectOf(Node node, List<Integer> operands) {
    Integer place =
        node instanceof Node.Variable variable ? placesOfVariables.get(variable.name()) : null;
    return place != null ? place : numberOf(nameOf(node), operands);
  }

  private static Object nameOf(Node node) {
    if (node instanceof Node.Text text) {
      return text.bytes();
    } else if (node instanceof Node.Real real) {
      return real.value();
    }
    Object key = TermKey.of(node);
    return key == null ? node.getClass() : key;
  }

  private int numberOf(Object name, List<Integer> operands) {
    Subject subject = new Subject(name, List.copyOf(operands));
    Integer known = numbers.putIfAbsent(subject, numbers.size());
    return known == null ? numbers.size() - 1 : known;
  }
}
