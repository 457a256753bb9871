package dev.clp.kl1.compiler.klic;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.compiler.front.HiddenArguments;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.PairSyntax;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Expands KLIC's argument pairs in one clause.
 *
 * <p>A pair's name stands for a series of variables. The first is the name itself; the others have
 * a quote in their names, so no variable of the user's can clash with them.
 */
final class ArgumentPairs implements HiddenArguments {

  /** A pair of the head, and the variable that its last value must be unified with. */
  private record Output(Node.Variable pair, Node result) {}

  private final Map<String, String> currentNames = new HashMap<>();
  private final List<Output> outputs = new ArrayList<>();
  private int variablesMade;

  @Override
  public Node expandHead(Node head) {
    List<Node> extra = new ArrayList<>();
    for (Node suffix : suffixesOf(head)) {
      if (suffix.is("-", 2)) {
        Node.Variable pair = pairName(suffix.argument(1));
        Node result = newVariable(pair);
        outputs.add(new Output(pair, result));
        extra.addAll(List.of(pair, result));
      } else {
        extra.add(suffix.argument(1));
      }
    }
    return append(baseOf(head), extra);
  }

  @Override
  public Node expandGoal(Node goal, boolean isCall, boolean isExempt, List<Node> before) {
    return expandTest(goal, before);
  }

  @Override
  public Node expandTerm(Node term, List<Node> before) {
    return substitute(term);
  }

  /** Pairs are written alike in guards and bodies. */
  @Override
  public Node expandTest(Node goal, List<Node> before) {
    if (goal instanceof Structure macro
        && !PairSyntax.hasSuffix(goal)
        && PairSyntax.pairOf(macro) != null) {
      return expandMacro(macro);
    }
    Node base = substitute(baseOf(goal));
    List<Node> extra = new ArrayList<>();
    for (Node suffix : suffixesOf(goal)) {
      extra.add(substitute(suffix.argument(1)));
      if (suffix.is("-", 2)) {
        extra.add(advance(pairName(suffix.argument(1))));
      }
    }
    return append(base, extra);
  }

  /** Replaces each pair's name by the variable that it now stands for. */
  private Node substitute(Node term) {
    if (currentNames.isEmpty()) {
      return term;
    }
    return Goals.replaceVariables(
        term,
        variable -> {
          String current = currentNames.get(variable.name());
          return current == null ? variable : new Node.Variable(variable.position(), current);
        });
  }

  @Override
  public List<Node> closingGoals() {
    List<Node> goals = new ArrayList<>();
    for (Output output : outputs) {
      goals.add(Goals.binary("=", output.result(), substitute(output.pair())));
    }
    return goals;
  }

  private Node expandMacro(Structure macro) {
    Node.Variable pair = pairName(requireNonNull(PairSyntax.pairOf(macro)));
    Node value = substitute(macro.argument(macro.is("=>", 2) ? 0 : 1));
    Node before = substitute(pair);
    Node after = advance(pair);
    String name = macro.name();
    return switch (name) {
      case "<=" -> Goals.binary("=", before, Structure.list(macro.position(), value, after));
      case "=>" -> Goals.binary("=", after, Structure.list(macro.position(), value, before));
      case "<==" -> Goals.binary("=", after, value);
      default -> {
        String operator = name.substring(name.length() - 2, name.length() - 1);
        String assignment = name.startsWith("$") ? "$:=" : ":=";
        yield Goals.binary(assignment, after, Goals.binary(operator, before, value));
      }
    };
  }

  private Node advance(Node.Variable pair) {
    Node.Variable next = newVariable(pair);
    currentNames.put(pair.name(), next.name());
    return next;
  }

  private Node.Variable newVariable(Node.Variable pair) {
    return new Node.Variable(pair.position(), pair.name() + "'" + ++variablesMade);
  }

  /** Each {@code _} is a pair of its own. */
  private Node.Variable pairName(Node name) {
    if (!(name instanceof Node.Variable variable)) {
      throw name.error("the name of an argument pair must be a variable");
    }
    return variable.isAnonymous() ? newVariable(variable) : variable;
  }

  private static Node baseOf(Node goal) {
    Node base = goal;
    while (PairSyntax.hasSuffix(base)) {
      base = base.argument(0);
    }
    return base;
  }

  /** The {@code -} and {@code +} terms of a goal, in the order of their right operands. */
  private static Deque<Node> suffixesOf(Node goal) {
    Deque<Node> suffixes = new ArrayDeque<>();
    for (Node rest = goal; PairSyntax.hasSuffix(rest); rest = rest.argument(0)) {
      suffixes.push(rest);
    }
    return suffixes;
  }

  private static Node append(Node base, List<Node> extra) {
    if (extra.isEmpty()) {
      return base;
    }
    List<Node> arguments = new ArrayList<>(base.arguments());
    arguments.addAll(extra);
    return Structure.functor(base.position(), Goals.predicateOf("", base).name(), arguments);
  }
}
