package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites clauses as written into the core language.
 *
 * <ul>
 *   <li>A guard with alternatives gives one clause for each.
 *   <li>A conditional becomes a call of a new predicate. It gets the variables that it shares with
 *       the rest of its clause, and the argument pairs that both use, as pairs.
 *   <li>Argument pairs and macros are expanded.
 *   <li>A goal with a priority becomes {@code Module:Call @ Pragma}; node pragmas are dropped.
 * </ul>
 */
final class ClauseExpander {
  /** A clause as written. */
  record Draft(Node head, Node guard, Node body, boolean followsOtherwise) {}

  private static final int MAX_ALTERNATIVES = 10_000;

  private final Definitions definitions;
  private final List<SourceError> errors;
  private final Macros macros;

  /** The clauses of new predicates that are still to be expanded. */
  private final Deque<Draft> lifted = new ArrayDeque<>();

  ClauseExpander(Definitions definitions, List<SourceError> errors) {
    this.definitions = definitions;
    this.errors = errors;
    this.macros = new Macros(definitions);
  }

  /** Returns the clauses that a draft stands for, and defines the new predicates that they call. */
  List<Clause> expand(String module, Draft draft) {
    try {
      return alternatives(draft);
    } finally {
      while (!lifted.isEmpty()) {
        defineLifted(module, lifted.remove());
      }
    }
  }

  private void defineLifted(String module, Draft draft) {
    try {
      for (Clause clause : alternatives(draft)) {
        definitions.add(Goals.predicateOf(module, clause.head()), clause);
      }
    } catch (SourceError error) {
      errors.add(error);
    }
  }

  private List<Clause> alternatives(Draft draft) {
    List<Clause> clauses = new ArrayList<>();
    Deque<List<Node>> guards = new ArrayDeque<>(List.of(Goals.conjuncts(draft.guard())));
    while (!guards.isEmpty()) {
      List<Node> guard = guards.pop();
      int choice = 0;
      while (choice < guard.size() && !guard.get(choice).is(";", 2)) {
        choice++;
      }
      if (choice == guard.size()) {
        boolean followsOtherwise = draft.followsOtherwise() && clauses.isEmpty();
        clauses.add(new Expansion(draft, guard).clause(followsOtherwise));
        continue;
      }
      if (clauses.size() + guards.size() >= MAX_ALTERNATIVES) {
        throw new SourceError(
            draft.guard().position(),
            "this guard has more than " + MAX_ALTERNATIVES + " combinations of alternatives");
      }
      for (int side = 1; side >= 0; side--) {
        List<Node> chosen = new ArrayList<>(guard);
        chosen.addAll(choice, Goals.conjuncts(chosen.remove(choice).argument(side)));
        guards.push(chosen);
      }
    }
    return clauses;
  }

  /** The expansion of one clause whose guard has no alternatives. */
  private final class Expansion {
    private final Draft draft;
    private final List<Node> guard;
    private final ArgumentPairs pairs = new ArgumentPairs();
    private final Map<String, Integer> variableCounts = new HashMap<>();
    private final Map<String, Integer> pairCounts = new HashMap<>();

    Expansion(Draft draft, List<Node> guard) {
      this.draft = draft;
      this.guard = guard;
    }

    Clause clause(boolean followsOtherwise) {
      Node head = pairs.expandHead(draft.head());
      List<Node> tests = expandGoals(guard, true);
      List<Node> goals = expandGoals(Goals.conjuncts(draft.body()), false);
      goals.addAll(0, pairs.closingGoals());
      movePrintingToBody(tests, goals);
      return new Clause(macros.expand(head, tests), tests, goals, followsOtherwise);
    }

    private List<Node> expandGoals(List<Node> written, boolean inGuard) {
      List<Node> goals = new ArrayList<>();
      for (Node goal : written) {
        try {
          Node plain = inGuard ? expandTest(goal) : expandBodyGoal(goal);
          Node expanded = macros.expand(plain, goals);
          goals.add(expanded);
        } catch (SourceError error) {
          errors.add(error);
        }
      }
      return goals;
    }

    private Node expandTest(Node test) {
      if (test.is(":", 2) && test.argument(0).is("builtin", 0)) {
        return pairs.expandGoal(test.argument(1));
      }
      return pairs.expandGoal(test);
    }

    private Node expandBodyGoal(Node written) {
      Node module = null;
      List<Node> pragmas = new ArrayList<>();
      Node goal = written;
      while (goal.is(":", 2) || goal.is("@", 2)) {
        if (goal.is(":", 2)) {
          module = goal.argument(0);
          goal = goal.argument(1);
        } else {
          pragmas.addAll(Goals.operands("@", goal.argument(1)));
          goal = goal.argument(0);
        }
      }
      if (goal.is(";", 2) || goal.is("->", 2) || goal.is(",", 2)) {
        if (module != null) {
          throw new SourceError(written.position(), "a module's name applies to one goal only");
        }
        goal = liftControl(goal);
      }
      goal = pairs.expandGoal(goal);
      Node call = module == null ? goal : Goals.binary(":", module, goal);
      Node priority = priorityAmong(pragmas);
      if (priority == null) {
        return call;
      }
      if (BodyCompiler.mayBeBuiltin(module instanceof Node.Atom name ? name.name() : "", goal)) {
        call = liftBuiltin(call);
      }
      return Goals.binary("@", call, pairs.substitute(priority));
    }

    private Node liftControl(Node control) {
      if (variableCounts.isEmpty()) {
        countWholeClause();
      }
      Map<String, Integer> ownVariables = new LinkedHashMap<>();
      Map<String, Integer> ownPairs = new LinkedHashMap<>();
      Goals.countVariables(control, ownVariables);
      ArgumentPairs.countUses(control, ownPairs);
      ownVariables
          .entrySet()
          .removeIf(own -> own.getValue().equals(variableCounts.get(own.getKey())));
      ownPairs.entrySet().removeIf(own -> own.getValue().equals(pairCounts.get(own.getKey())));
      ownVariables.keySet().removeAll(ownPairs.keySet());
      Node call = newCall(control, ownVariables.keySet());
      for (String pair : ownPairs.keySet()) {
        call = Goals.binary("-", call, new Node.Variable(control.position(), pair));
      }
      if (control.is(",", 2)) {
        lifted.add(new Draft(call, new Node.Atom(control.position(), "true"), control, false));
      } else {
        lifted.addAll(branches(call, control));
      }
      return call;
    }

    private void countWholeClause() {
      List<Node> parts = new ArrayList<>(guard);
      parts.addAll(List.of(draft.head(), draft.body()));
      for (Node part : parts) {
        Goals.countVariables(part, variableCounts);
        ArgumentPairs.countUses(part, pairCounts);
      }
    }
  }

  /** KLIC's two guards that print. Here they wait for the term, and print once committed. */
  private static void movePrintingToBody(List<Node> tests, List<Node> goals) {
    for (int i = tests.size() - 1; i >= 0; i--) {
      Node test = tests.get(i);
      if (test.is("display_console", 1) || test.is("put_console", 1)) {
        Position position = test.position();
        tests.set(i, Goals.of(position, "wait", test.arguments()));
        Node print = Goals.of(position, "print", test.arguments());
        goals.add(0, Goals.binary(":", new Node.Atom(position, "builtin"), print));
      }
    }
  }

  private static List<Draft> branches(Node head, Node conditional) {
    List<Draft> drafts = new ArrayList<>();
    boolean followsOtherwise = false;
    for (Node branch : Goals.operands(";", conditional)) {
      if (branch.is("->", 2)) {
        drafts.add(new Draft(head, branch.argument(0), branch.argument(1), followsOtherwise));
        followsOtherwise = false;
      } else if (branch.is("otherwise", 0)) {
        followsOtherwise = true;
      } else if (!branch.is("alternatively", 0)) {
        throw new SourceError(
            branch.position(),
            "each branch of a conditional needs a guard, as in `otherwise ; true -> Goals`");
      }
    }
    if (drafts.isEmpty()) {
      throw new SourceError(conditional.position(), "this conditional has no branch");
    }
    return drafts;
  }

  /** Only a goal record can have a priority, so a built-in gets a predicate of its own. */
  private Node liftBuiltin(Node goal) {
    Map<String, Integer> variables = new LinkedHashMap<>();
    Goals.countVariables(goal, variables);
    Node call = newCall(goal, variables.keySet());
    lifted.add(new Draft(call, new Node.Atom(goal.position(), "true"), goal, false));
    return call;
  }

  private Node newCall(Node replaced, Set<String> variables) {
    List<Node> arguments = new ArrayList<>();
    for (String name : variables) {
      arguments.add(new Node.Variable(replaced.position(), name));
    }
    return Goals.of(replaced.position(), definitions.newPredicateName(), arguments);
  }

  private static @Nullable Node priorityAmong(List<Node> pragmas) {
    Node priority = null;
    for (Node pragma : pragmas) {
      if (pragma.is("lower_priority", 0)) {
        Node one = new Node.Int(pragma.position(), 1);
        priority = Goals.of(pragma.position(), "lower_priority", List.of(one));
      } else if (pragma.is("priority", 1) || pragma.is("lower_priority", 1)) {
        priority = pragma;
      } else if (!pragma.is("node", 1)) {
        throw new SourceError(
            pragma.position(),
            "expected priority(N), lower_priority, lower_priority(N) or node(N) after `@`");
      }
    }
    return priority;
  }
}
