package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.front.HiddenArguments;
import dev.clp.kl1.compiler.front.Macros;
import dev.clp.kl1.compiler.front.SourceRules;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.PairSyntax;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** KLIC's rules for one source. Its only directive with a meaning here is {@code with}. */
final class KlicSource implements SourceRules {
  private final Macros macros;
  private final PdssSigns signs;

  /** The variables that {@code with} has made into constants. */
  private final Map<String, Node> constants = new HashMap<>();

  KlicSource(Definitions definitions, PdssSigns signs) {
    this.macros = new KlicMacros(definitions);
    this.signs = signs;
  }

  @Override
  public Macros macros() {
    return macros;
  }

  /** Inline C stands before the module declaration, and gets an error of its own. */
  @Override
  public boolean mayOpenFile(Node directive) {
    return Goals.isIn("inline", directive);
  }

  @Override
  public void obey(Node directive, String module) {
    if (directive.is("with", 1)) {
      Goals.conjuncts(directive.argument(0)).forEach(this::defineConstant);
    } else if (Goals.isIn("inline", directive)) {
      throw Goals.inlineC(directive);
    }
  }

  @Override
  public Node asClause(Node term) {
    return withConstants(term);
  }

  @Override
  public HiddenArguments hiddenArguments(boolean withImplicit, Position position) {
    return new ArgumentPairs();
  }

  @Override
  public void examine(
      Node clause, Node head, Node guard, PredicateId predicate, List<String> warnings) {
    signs.examine(clause, predicate);
    warnOfMistypedComparisons(clause, head, guard, warnings);
  }

  private void defineConstant(Node definition) {
    if (!definition.is("=", 2) || !(definition.argument(0) instanceof Node.Variable name)) {
      throw definition.error("expected a definition such as LIMIT = 10");
    }
    constants.put(name.name(), withConstants(definition.argument(1)));
  }

  private Node withConstants(Node term) {
    return constants.isEmpty()
        ? term
        : Goals.replaceVariables(
            term, variable -> constants.getOrDefault(variable.name(), variable));
  }

  /** {@code X <= 3} is a macro for argument pairs, and in a test waits for X to be a list. */
  private static void warnOfMistypedComparisons(
      Node clause, Node head, Node guard, List<String> warnings) {
    Map<String, Integer> pairs = new HashMap<>();
    PairSyntax.countUses(head, pairs);
    List<Node> tests = new ArrayList<>(List.of(guard));
    for (Node node : clause.subterms()) {
      if (node.is("->", 2)) {
        tests.add(node.argument(0));
      }
    }
    for (Node test : tests) {
      for (Node node : test.subterms()) {
        if (node.is("<=", 2)
            && node.argument(0) instanceof Node.Variable left
            && !pairs.containsKey(left.name())) {
          String advice = "<= takes an element from a list; the comparison is =<";
          warnings.add(node.position() + ": warning: " + advice);
        }
      }
    }
  }
}
