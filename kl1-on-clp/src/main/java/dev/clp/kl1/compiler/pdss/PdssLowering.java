package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.Vocabulary.NumberType;
import dev.clp.kl1.syntax.Functors;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites the expanded clauses of the PDSS dialect into those that the compiler takes. Data loses
 * its functors, while heads, goals and expressions keep theirs, and the built-ins that are only
 * other spellings are replaced.
 */
record PdssLowering(String module, Definitions definitions) {
  /** The module in which PDSS programs find {@code execute}. */
  private static final String SHOEN_MODULE = "Sho-en";

  static final Set<String> BODY_MACROS =
      Set.of(
          "increment/2", "decrement/2", "merge/3", "merge_in/3", "raise/3", "consume_resource/1");

  private static final Map<String, String> RENAMED_TESTS =
      Map.of(
          "floating_point/1", "float",
          "floating_point_equal/2", "$=:=",
          "floating_point_not_equal/2", "$=\\=",
          "floating_point_less_than/2", "$<",
          "floating_point_not_less_than/2", "$>=");

  static boolean isBodyMacro(Node goal) {
    return BODY_MACROS.contains(Goals.indicatorOf(goal));
  }

  Clause lower(Clause clause) {
    return new Clause(
        withVectorArguments(clause.head()),
        clause.guard().stream().map(this::lowerTest).toList(),
        clause.body().stream().map(this::lowerGoal).toList(),
        clause.separator());
  }

  private Node lowerTest(Node test) {
    if (!Goals.isCallable(test) || test.is(":", 2)) {
      return test;
    }
    String renamed = RENAMED_TESTS.get(Goals.indicatorOf(test));
    if (renamed != null) {
      return Goals.of(test.position(), renamed, withVectorArguments(test).arguments());
    }
    boolean comparesNumbers = Goals.isComparison(test) && !test.is("\\=", 2);
    return comparesNumbers ? withTwoArgumentAtan(test) : lowerArithmetic(test);
  }

  private Node lowerGoal(Node written) {
    Node qualified = written.is("@", 2) ? written.argument(0) : written;
    Node goal = qualified.is(":", 2) ? lowerExternal(qualified) : lowerLocal(qualified);
    return written.is("@", 2)
        ? Goals.binary("@", goal, withVectorArguments(written.argument(1)))
        : goal;
  }

  private Node lowerExternal(Node qualified) {
    Node goal = withVectorArguments(qualified.argument(1));
    if (!qualified.argument(0).is(SHOEN_MODULE, 0)) {
      return Goals.binary(":", qualified.argument(0), goal);
    }
    return inShoenLibrary(qualified.position(), goal);
  }

  private Node lowerLocal(Node written) {
    if (!Goals.isCallable(written) || definitions.defines(Goals.predicateOf(module, written))) {
      return withVectorArguments(written);
    }
    Node goal = lowerArithmetic(written);
    Position position = goal.position();
    if (goal.is("merge", 3) || goal.is("merge_in", 3)) {
      Node inputs = Structure.vector(position, goal.arguments().subList(0, 2));
      return Goals.of(
          position, goal.is("merge", 3) ? "merge" : "=", List.of(inputs, goal.argument(2)));
    }
    return goal.is("raise", 3) || goal.is("consume_resource", 1)
        ? inShoenLibrary(position, goal)
        : goal;
  }

  private static Node inShoenLibrary(Position position, Node goal) {
    return Goals.binary(":", new Node.Atom(position, Definitions.SHOEN_LIBRARY), goal);
  }

  private Node lowerArithmetic(Node goal) {
    if (goal.is(":=", 2) || goal.is("$:=", 2)) {
      return lowerAssignment((Structure) goal);
    }
    Node plain = withVectorArguments(goal);
    if (!goal.is("increment", 2) && !goal.is("decrement", 2)) {
      return plain;
    }
    Node one = new Node.Int(goal.position(), 1);
    Node next = Goals.binary(goal.is("increment", 2) ? "+" : "-", plain.argument(0), one);
    return Goals.of(goal.position(), ":=", List.of(plain.argument(1), next));
  }

  /** An assignment of anything but an operation is a unification. */
  private Node lowerAssignment(Structure goal) {
    NumberType type = goal.is(":=", 2) ? NumberType.INTEGER : NumberType.FLOAT;
    Node target = Functors.asVectors(goal.argument(0));
    Node value = goal.argument(1);
    return PdssBuiltins.VOCABULARY.operatorOf(value, type) == null
        ? Goals.of(goal.position(), "=", List.of(target, Functors.asVectors(value)))
        : goal.withArguments(List.of(target, withTwoArgumentAtan(value)));
  }

  /** {@code atan(Y/X)} is one operation, which tells the quadrants apart. */
  private static Node withTwoArgumentAtan(Node expression) {
    return TermFold.rewrite(
        expression,
        node -> true,
        node ->
            node.is("atan", 1) && node.argument(0).is("/", 2)
                ? Goals.of(node.position(), "atan", node.argument(0).arguments())
                : node);
  }

  private static Node withVectorArguments(Node goal) {
    if (!(goal instanceof Structure structure)) {
      return goal;
    }
    List<Node> arguments = new ArrayList<>(goal.arguments());
    arguments.replaceAll(Functors::asVectors);
    return structure.withArguments(arguments);
  }
}
