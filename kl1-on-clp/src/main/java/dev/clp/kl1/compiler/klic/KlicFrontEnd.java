package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.compiler.front.FrontEnd;
import dev.clp.kl1.compiler.front.SourceRules;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.Vocabulary;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** KL1 as KLIC 3.014 reads it. */
public final class KlicFrontEnd implements FrontEnd {
  /** The built-ins that have a form with one more argument, and which input that hands on. */
  private static final Map<String, Integer> HANDING_ON =
      Map.of("string/4", 0, "string_element/4", 0, "functor/4", 0, "arg/4", 1);

  private final Definitions definitions;
  private final PdssSigns signs = new PdssSigns();

  public KlicFrontEnd(Definitions definitions) {
    this.definitions = definitions;
  }

  @Override
  public Vocabulary vocabulary() {
    return KlicBuiltins.VOCABULARY;
  }

  @Override
  public SourceRules openSource(Operators operators) {
    return new KlicSource(definitions, signs);
  }

  @Override
  public boolean mayBeBuiltin(String module, Node goal) {
    return Vocabulary.isAssignment(vocabulary().asAssignment(goal))
        || HANDING_ON.containsKey(Goals.indicatorOf(goal))
        || vocabulary().body().find(module.equals("builtin") ? "" : module, goal) != null;
  }

  @Override
  public boolean choosesNode(Node pragma) {
    return pragma.is("node", 1);
  }

  @Override
  public Node asPriority(Node pragma) {
    if (pragma.is("lower_priority", 0)) {
      Node one = new Node.Int(pragma.position(), 1);
      return Goals.of(pragma.position(), "lower_priority", List.of(one));
    } else if (pragma.is("priority", 1) || pragma.is("lower_priority", 1)) {
      return pragma;
    }
    throw pragma.error(
        "expected priority(N), lower_priority, lower_priority(N) or node(N) after `@`");
  }

  @Override
  public Builtin builtinFor(Node priority) {
    return priority.is("priority", 1) ? Builtin.PRIORITY : Builtin.LOWER_PRIORITY;
  }

  @Override
  public List<Clause> lower(String module, List<Clause> clauses) {
    List<Clause> lowered = new ArrayList<>();
    for (Clause clause : clauses) {
      lowered.add(withPrintingInBody(clause));
    }
    return Clause.reorder(lowered, KlicClauseOrder::of);
  }

  /** KLIC has two guards that print. Here they wait for the term, and print once committed. */
  private static Clause withPrintingInBody(Clause clause) {
    List<Node> guard = new ArrayList<>();
    List<Node> body = new ArrayList<>();
    for (Node test : clause.guard()) {
      boolean prints = test.is("display_console", 1) || test.is("put_console", 1);
      guard.add(prints ? Goals.of(test.position(), "wait", test.arguments()) : test);
      if (prints) {
        body.add(asBuiltin(Goals.of(test.position(), "print", test.arguments())));
      }
    }
    body.addAll(clause.body());
    return new Clause(clause.head(), guard, body, clause.separator());
  }

  /** A built-in that hands on an input becomes its shorter form and a unification. */
  @Override
  public List<Node> goalsToCompile(String module, List<Node> body) {
    List<Node> goals = new ArrayList<>();
    for (Node written : body) {
      boolean isQualified = Goals.isIn("functor_table", written);
      if ((isQualified ? written.argument(1) : written) instanceof Node.Structure goal) {
        Integer handedOn = HANDING_ON.get(goal.name() + "/" + goal.arity());
        if (handedOn != null && !definitions.defines(Goals.predicateOf(module, goal))) {
          goals.add(asBuiltin(goal.withArguments(goal.arguments().subList(0, 3))));
          goals.add(Goals.binary("=", goal.argument(3), goal.argument(handedOn)));
          continue;
        }
      }
      goals.add(written);
    }
    return goals;
  }

  private static Node asBuiltin(Node goal) {
    return Goals.binary(":", new Node.Atom(goal.position(), "builtin"), goal);
  }

  @Override
  public void addLastWarnings(List<String> warnings) {
    signs.warnOfAsciiMacro(warnings);
  }

  @Override
  public Optional<String> signOfOtherDialect() {
    return signs.sign();
  }
}
