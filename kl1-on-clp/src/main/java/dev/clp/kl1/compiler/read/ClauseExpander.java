package dev.clp.kl1.compiler.read;

import dev.clp.kl1.compiler.front.Compilation;
import dev.clp.kl1.compiler.front.HiddenArguments;
import dev.clp.kl1.compiler.front.SourceRules;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Clause.Separator;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.PairSyntax;
import dev.clp.kl1.syntax.Node;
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
 *   <li>Hidden arguments and macros are expanded.
 *   <li>A goal with a priority becomes {@code Module:Call @ Pragma}; a node pragma is dropped
 *       unless goals are placed.
 * </ul>
 */
final class ClauseExpander {
  /** A clause as written, which may have asked for implicit arguments. */
  record Draft(Node head, Node guard, Node body, Separator separator, boolean hasImplicit) {
    static Draft unguarded(Node head, Node body, boolean hasImplicit) {
      return new Draft(
          head, new Node.Atom(body.position(), "true"), body, Separator.NONE, hasImplicit);
    }
  }

  private final Compilation compilation;
  private final SourceRules rules;

  /** The clauses of new predicates that are still to be expanded. */
  private final Deque<Draft> lifted = new ArrayDeque<>();

  ClauseExpander(Compilation compilation, SourceRules rules) {
    this.compilation = compilation;
    this.rules = rules;
  }

  /** Returns the clauses that a draft stands for, and defines the new predicates that they call. */
  List<Clause> expand(String module, Draft draft) {
    ExpansionLimits.check(draft.head(), draft.guard(), draft.body());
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
        compilation.definitions().add(Goals.predicateOf(module, clause.head()), clause);
      }
    } catch (SourceError error) {
      compilation.errors().add(error);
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
        Separator separator = clauses.isEmpty() ? draft.separator() : Separator.NONE;
        clauses.add(new Expansion(draft, guard).clause(separator));
        continue;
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
    private final HiddenArguments hidden;
    private final Map<String, Integer> variableCounts = new HashMap<>();
    private final Map<String, Integer> pairCounts = new HashMap<>();
    private boolean isCounted;

    Expansion(Draft draft, List<Node> guard) {
      this.draft = draft;
      this.guard = guard;
      this.hidden = rules.hiddenArguments(draft.hasImplicit(), draft.head().position());
    }

    Clause clause(Separator separator) {
      Node head = hidden.expandHead(draft.head());
      List<Node> body = Goals.conjuncts(draft.body());
      List<Node> tests = expandGoals(hidden.testsOf(guard), true);
      List<Node> goals = expandGoals(hidden.goalsOf(body), false);
      goals.addAll(0, hidden.closingGoals());
      return new Clause(rules.macros().expand(head, tests), tests, goals, separator);
    }

    private List<Node> expandGoals(List<Node> written, boolean inGuard) {
      List<Node> goals = new ArrayList<>();
      for (Node goal : written) {
        try {
          List<Node> steps = new ArrayList<>();
          Node last = inGuard ? expandTest(goal, steps) : expandBodyGoal(goal, steps);
          steps.add(last);
          for (Node step : steps) {
            Node expanded = rules.macros().expand(step, goals);
            goals.add(expanded);
          }
        } catch (SourceError error) {
          compilation.errors().add(error);
        }
      }
      return goals;
    }

    private Node expandTest(Node test, List<Node> before) {
      return hidden.expandTest(Goals.isIn("builtin", test) ? test.argument(1) : test, before);
    }

    private Node expandBodyGoal(Node written, List<Node> before) {
      Node exempt = hidden.exemptGoalIn(written);
      boolean isExempt = exempt != null;
      Node module = null;
      List<Node> pragmas = new ArrayList<>();
      Node goal = exempt == null ? written : exempt;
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
          throw written.error("a module's name applies to one goal only");
        }
        goal = liftControl(goal, !isExempt && draft.hasImplicit());
      }
      goal = hidden.expandGoal(goal, !mayBeBuiltin(module, goal), isExempt, before);
      Node call = module == null ? goal : Goals.binary(":", module, goal);
      return pragmas.isEmpty()
          ? call
          : withPragmas(call, pragmas, mayBeBuiltin(module, goal), before);
    }

    /** Of several priorities, or of several nodes, the last counts. */
    private Node withPragmas(
        Node call, List<Node> pragmas, boolean mayBeBuiltin, List<Node> before) {
      Node priority = null;
      Node node = null;
      for (Node pragma : pragmas) {
        if (!compilation.frontEnd().choosesNode(pragma)) {
          priority = compilation.frontEnd().asPriority(pragma);
        } else if (compilation.placesGoals()) {
          node = Goals.of(pragma.position(), "node", pragma.arguments());
        }
      }
      Node goal = (priority != null || node != null) && mayBeBuiltin ? lift(call) : call;
      if (priority != null) {
        goal = Goals.binary("@", goal, hidden.expandTerm(priority, before));
      }
      if (node == null) {
        return goal;
      }
      return Goals.binary(
          "@", priority == null ? goal : lift(goal), hidden.expandTerm(node, before));
    }

    private boolean mayBeBuiltin(@Nullable Node module, Node goal) {
      String name = module instanceof Node.Atom atom ? atom.name() : "";
      return Goals.isCallable(goal) && compilation.frontEnd().mayBeBuiltin(name, goal);
    }

    private Node liftControl(Node control, boolean hasImplicit) {
      if (!isCounted) {
        isCounted = true;
        countWholeClause();
      }
      Map<String, Integer> ownVariables = new LinkedHashMap<>();
      Map<String, Integer> ownPairs = new LinkedHashMap<>();
      Goals.countVariables(control, ownVariables);
      PairSyntax.countUses(control, ownPairs);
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
        lifted.add(Draft.unguarded(call, control, hasImplicit));
      } else {
        lifted.addAll(branches(call, control, hasImplicit));
      }
      return call;
    }

    private void countWholeClause() {
      List<Node> parts = new ArrayList<>(guard);
      parts.addAll(List.of(draft.head(), draft.body()));
      for (Node part : parts) {
        Goals.countVariables(part, variableCounts);
        PairSyntax.countUses(part, pairCounts);
      }
    }
  }

  private static List<Draft> branches(Node head, Node conditional, boolean hasImplicit) {
    List<Draft> drafts = new ArrayList<>();
    Separator separator = Separator.NONE;
    for (Node branch : Goals.operands(";", conditional)) {
      if (branch.is("->", 2)) {
        drafts.add(new Draft(head, branch.argument(0), branch.argument(1), separator, hasImplicit));
        separator = Separator.NONE;
      } else if (Separator.of(branch) != Separator.NONE) {
        separator = separator == Separator.OTHERWISE ? separator : Separator.of(branch);
      } else {
        throw branch.error(
            "each branch of a conditional needs a guard, as in `otherwise ; true -> Goals`");
      }
    }
    if (drafts.isEmpty()) {
      throw conditional.error("this conditional has no branch");
    }
    return drafts;
  }

  /** A pragma applies to a plain call, so a built-in or a call that has one gets a predicate. */
  private Node lift(Node goal) {
    Node call = newCall(goal, goal.variableNames());
    lifted.add(Draft.unguarded(call, goal, false));
    return call;
  }

  private Node newCall(Node replaced, Set<String> variables) {
    List<Node> arguments = new ArrayList<>();
    for (String name : variables) {
      arguments.add(new Node.Variable(replaced.position(), name));
    }
    return Goals.of(replaced.position(), compilation.definitions().newPredicateName(), arguments);
  }
}
