package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.code.Operand.TermKey;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts clauses in the order in which PDSS's indexing compiler tries them, which decides between
 * clauses that match at once.
 *
 * <p>That compiler builds a decision tree from the first argument to the last. At each place it
 * tries the clauses that demand a constant or structure, then those whose guard demands a type,
 * then those that wait for any value, and last those that take anything. Clauses that demand the
 * same structure are told apart by its elements first. Where heads and types tie we keep the source
 * order; PDSS goes on to group equal guard tests.
 */
final class PdssClauseOrder {
  private enum Strength {
    VALUE,
    TYPE,
    BOUND,
    ANYTHING
  }

  /** What a clause asks of one place. Clauses that ask the same share a branch of the tree. */
  private record Demand(Strength strength, @Nullable TermKey key, String type) {
    static final Demand NOTHING = new Demand(Strength.ANYTHING, null, "");
    static final Demand BOUND = new Demand(Strength.BOUND, null, "");

    static Demand ofType(String type) {
      return new Demand(Strength.TYPE, null, type);
    }
  }

  /** A clause, the patterns that are still to be looked at, and its guard's demands by variable. */
  private record Row(Clause clause, Deque<Node> patterns, Map<String, Demand> guardDemands) {}

  private static final Set<String> TYPE_TESTS =
      Set.of("atom", "integer", "float", "list", "vector", "string");
  private static final Set<String> INTEGER_TESTS =
      Set.of("equal/2", "not_equal/2", "less_than/2", "not_less_than/2");

  private PdssClauseOrder() {}

  /** Orders clauses that have no separator between them. */
  static List<Clause> of(List<Clause> group) {
    List<Row> rows = new ArrayList<>();
    for (Clause clause : group) {
      rows.add(new Row(clause, new ArrayDeque<>(clause.head().arguments()), demandsOf(clause)));
    }
    List<Clause> ordered = new ArrayList<>();
    Deque<List<Row>> branches = new ArrayDeque<>(List.of(rows));
    while (!branches.isEmpty()) {
      List<Row> branch = branches.pop();
      if (branch.size() == 1 || branch.get(0).patterns().isEmpty()) {
        branch.forEach(row -> ordered.add(row.clause()));
        continue;
      }
      List<List<Row>> children = split(branch);
      for (int i = children.size() - 1; i >= 0; i--) {
        branches.push(children.get(i));
      }
    }
    return ordered;
  }

  /** Divides rows by their next pattern, whose elements take its place. */
  private static List<List<Row>> split(List<Row> rows) {
    Map<Demand, List<Row>> byDemand = new LinkedHashMap<>();
    for (Row row : rows) {
      Node pattern = row.patterns().pop();
      for (int i = pattern.arguments().size() - 1; i >= 0; i--) {
        row.patterns().push(pattern.argument(i));
      }
      Demand demand =
          pattern instanceof Node.Variable variable
              ? row.guardDemands().getOrDefault(variable.name(), Demand.NOTHING)
              : new Demand(Strength.VALUE, TermKey.of(pattern), typeOf(pattern));
      byDemand.computeIfAbsent(demand, unused -> new ArrayList<>()).add(row);
    }
    return byDemand.keySet().stream()
        .sorted(Comparator.comparing(Demand::strength))
        .map(byDemand::get)
        .toList();
  }

  /** The first test that demands something of a variable is the one that counts. */
  private static Map<String, Demand> demandsOf(Clause clause) {
    Map<String, Demand> demands = new HashMap<>();
    for (Node test : clause.guard()) {
      if (test instanceof Node.Structure structure && Goals.isCallable(test)) {
        noteDemands(structure, demands);
      }
    }
    return demands;
  }

  private static void noteDemands(Node.Structure test, Map<String, Demand> demands) {
    String name = test.name();
    Node first = test.argument(0);
    Demand number = Demand.ofType(name.startsWith("$") ? "float" : "integer");
    if (test.is("=", 2)) {
      Node second = test.argument(1);
      if (first instanceof Node.Variable != second instanceof Node.Variable) {
        Demand type = Demand.ofType(typeOf(first instanceof Node.Variable ? second : first));
        test.arguments().forEach(side -> note(side, type, demands));
      }
    } else if (test.is("wait", 1) || test.is("\\=", 2) || test.is("diff", 2)) {
      test.arguments().forEach(operand -> note(operand, Demand.BOUND, demands));
    } else if (TYPE_TESTS.contains(name) || name.endsWith("_element")) {
      note(first, Demand.ofType(name.replace("_element", "")), demands);
    } else if (test.is(":=", 2) || test.is("$:=", 2)) {
      test.argument(1).variables().forEach(operand -> note(operand, number, demands));
    } else if (Goals.isComparison(test) || INTEGER_TESTS.contains(Goals.indicatorOf(test))) {
      test.variables().forEach(operand -> note(operand, number, demands));
    }
  }

  private static void note(Node term, Demand demand, Map<String, Demand> demands) {
    if (term instanceof Node.Variable variable && !variable.isAnonymous()) {
      demands.putIfAbsent(variable.name(), demand);
    }
  }

  private static String typeOf(Node pattern) {
    if (pattern instanceof Node.Structure structure) {
      return structure.shape() == Node.Shape.LIST ? "list" : "vector";
    } else if (pattern instanceof Node.Int) {
      return "integer";
    } else if (pattern instanceof Node.Real) {
      return "float";
    }
    return pattern instanceof Node.Text ? "string" : "atom";
  }
}
