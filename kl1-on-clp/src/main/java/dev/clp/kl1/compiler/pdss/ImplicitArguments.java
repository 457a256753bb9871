package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.compiler.front.HiddenArguments;
import dev.clp.kl1.compiler.front.Macros;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.pdss.ImplicitDeclaration.Kind;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Expands PDSS's implicit arguments in one clause. They come before the written arguments of the
 * head, and of each call that is not in double braces.
 *
 * <p>The variables made here begin with {@code &}, so none of the user's can clash with them.
 */
final class ImplicitArguments implements HiddenArguments {
  /** An implicit argument at the point that the expansion has reached. */
  private static final class State {
    final Kind kind;
    final Node result;

    /** The branches of a stream that goals have been given. */
    final List<Node> branches = new ArrayList<>();

    Node current;

    State(Kind kind, Node current, Node result) {
      this.kind = kind;
      this.current = current;
      this.result = result;
    }
  }

  private final Position position;
  private final Map<String, State> states = new LinkedHashMap<>();
  private int variablesMade;

  ImplicitArguments(List<ImplicitDeclaration> declarations, Position position) {
    this.position = position;
    for (ImplicitDeclaration declared : declarations) {
      states.put(declared.name(), new State(declared.kind(), newVariable(), newVariable()));
    }
  }

  @Override
  public @Nullable Node exemptGoalIn(Node goal) {
    return isBraced(goal) ? goal.argument(0).argument(0) : null;
  }

  @Override
  public List<Node> testsOf(List<Node> guard) {
    return withoutBraces(guard);
  }

  private static boolean isBraced(Node goal) {
    return goal.isVector() && goal.arguments().size() == 1 && goal.argument(0).isVector();
  }

  /** Gives each goal that stands in double braces a pair of its own. */
  @Override
  public List<Node> goalsOf(List<Node> goals) {
    List<Node> result = new ArrayList<>();
    for (Node goal : goals) {
      if (!isBraced(goal)) {
        result.add(goal);
        continue;
      }
      for (Node inner : withoutBraces(List.of(goal))) {
        Node braces = Structure.vector(inner.position(), List.of(inner));
        result.add(Structure.vector(inner.position(), List.of(braces)));
      }
    }
    return result;
  }

  private static List<Node> withoutBraces(List<Node> goals) {
    List<Node> result = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(goals);
    while (!pending.isEmpty()) {
      Node goal = pending.pop();
      if (isBraced(goal) || goal.is(",", 2)) {
        List<Node> inner = isBraced(goal) ? goal.argument(0).arguments() : goal.arguments();
        for (int i = inner.size() - 1; i >= 0; i--) {
          pending.push(inner.get(i));
        }
      } else if (!goal.is("true", 0)) {
        result.add(goal);
      }
    }
    return result;
  }

  /** Whether a goal changes an implicit argument. */
  private static boolean isUpdate(Node goal) {
    return goal.is("<=", 2) || goal.is("$<=", 2) || goal.is("<<=", 2) || goal.is("&", 1);
  }

  @Override
  public Node expandHead(Node head) {
    List<Node> arguments = new ArrayList<>();
    for (State state : states.values()) {
      arguments.add(state.current);
      if (state.kind.isPair()) {
        arguments.add(state.result);
      }
    }
    List<Node> before = new ArrayList<>();
    head.arguments().forEach(argument -> arguments.add(substitute(argument, true, before)));
    if (!before.isEmpty()) {
      throw head.error("a head cannot read an implicit argument's element");
    }
    return Goals.of(head.position(), Goals.predicateOf("", head).name(), arguments);
  }

  @Override
  public Node expandTest(Node test, List<Node> before) {
    return isUpdate(test) ? update((Structure) test, true, before) : substitute(test, true, before);
  }

  @Override
  public Node expandGoal(Node goal, boolean isCall, boolean isExempt, List<Node> before) {
    if (isUpdate(goal)) {
      return update((Structure) goal, false, before);
    } else if (!isCall) {
      return substitute(goal, false, before);
    }
    List<Node> written = new ArrayList<>();
    for (Node argument : goal.arguments()) {
      if (argument.is("&", 1) && argument.argument(0) instanceof Node.Atom) {
        pass(stateOf(argument), written);
      } else {
        written.add(substitute(argument, false, before));
      }
    }
    List<Node> arguments = new ArrayList<>();
    if (!isExempt) {
      states.values().forEach(state -> pass(state, arguments));
    }
    arguments.addAll(written);
    return Goals.of(goal.position(), Goals.predicateOf("", goal).name(), arguments);
  }

  @Override
  public Node expandTerm(Node term, List<Node> before) {
    return substitute(term, false, before);
  }

  @Override
  public List<Node> closingGoals() {
    List<Node> goals = new ArrayList<>();
    for (State state : states.values()) {
      if (state.kind.isPair()) {
        goals.add(Goals.binary("=", state.result, state.current));
      } else if (state.kind == Kind.STREAM) {
        goals.add(Goals.binary("=", state.current, restOfStream(state.branches)));
      }
    }
    return goals;
  }

  private Node restOfStream(List<Node> branches) {
    if (branches.isEmpty()) {
      return new Node.Atom(position, Node.NIL);
    }
    return branches.size() == 1 ? branches.get(0) : Structure.vector(position, branches);
  }

  private void pass(State state, List<Node> arguments) {
    if (state.kind == Kind.STREAM) {
      Node branch = newVariable();
      state.branches.add(branch);
      arguments.add(branch);
      return;
    }
    arguments.add(state.current);
    if (state.kind.isPair()) {
      arguments.add(advance(state));
    }
  }

  private Node substitute(Node term, boolean inGuard, List<Node> before) {
    return TermFold.rewrite(
        term,
        node -> !node.is(Macros.QUOTE, 1),
        node -> node.is("&", 1) ? read(node, inGuard, before) : node);
  }

  private Node read(Node mention, boolean inGuard, List<Node> before) {
    State state = stateOf(mention);
    if (state.kind == Kind.STREAM) {
      throw mention.error("a stream can only be sent to with <<=, or be given to a call");
    } else if (mention.argument(0) instanceof Node.Atom) {
      return state.current;
    }
    Node index = mention.argument(0).argument(0);
    if (index.is("old", 0) || index.is("new", 0)) {
      return index.is("new", 0) && state.kind.isPair() ? state.result : state.current;
    }
    Node element = newVariable();
    List<Node> arguments = new ArrayList<>(List.of(state.current, index, element));
    if (!inGuard) {
      arguments.add(advance(state));
    }
    String builtin = state.kind == Kind.STRING ? "string_element" : "vector_element";
    before.add(Goals.of(mention.position(), builtin, arguments));
    return element;
  }

  private Node update(Structure goal, boolean inGuard, List<Node> before) {
    if (goal.is("&", 1)) {
      return step(goal);
    }
    Node target = goal.argument(0);
    Node value = substitute(goal.argument(1), inGuard, before);
    State state = stateOf(target);
    boolean sends = goal.is("<<=", 2);
    boolean isWhole = target.argument(0) instanceof Node.Atom;
    boolean isAllowed =
        state.kind == Kind.STREAM ? sends && isWhole : !sends || state.kind == Kind.OLDNEW;
    if (!isAllowed) {
      throw goal.error("this kind of implicit argument cannot be updated in this way");
    }
    String assignment = goal.is("$<=", 2) ? "$:=" : ":=";
    if (isWhole) {
      Node old = state.current;
      Node next = advance(state);
      List<Node> sides = sends ? List.of(old, prepend(value, next)) : List.of(next, value);
      return Goals.of(goal.position(), sends ? "=" : assignment, sides);
    }
    Node index = substitute(target.argument(0).argument(0), inGuard, before);
    Node element = newVariable();
    if (!sends) {
      before.add(Goals.of(goal.position(), assignment, List.of(element, value)));
    }
    Node oldElement = sends ? prepend(value, element) : newVariable();
    return setElement(goal.position(), state, List.of(index, oldElement, element));
  }

  private Node setElement(Position place, State state, List<Node> indexOldAndNew) {
    List<Node> arguments = new ArrayList<>(List.of(state.current));
    arguments.addAll(indexOldAndNew);
    arguments.add(advance(state));
    if (state.kind != Kind.STRING) {
      return Goals.of(place, "set_vector_element", arguments);
    }
    // A string's old element is not asked for.
    arguments.remove(2);
    return Goals.of(place, "set_string_element", arguments);
  }

  /** Expands {@code &name++} and {@code &name--}. */
  private Node step(Structure goal) {
    Node operation = goal.argument(0);
    if (!operation.is("++", 1) && !operation.is("--", 1)) {
      throw goal.error("expected ++, --, <= or <<= after this argument");
    }
    Node mention = goal.withArguments(operation.arguments());
    Node one = new Node.Int(goal.position(), 1);
    if (!(mention.argument(0) instanceof Node.Atom)) {
      throw goal.error("++ and -- apply to a whole implicit argument");
    }
    Node old = read(mention, false, new ArrayList<>());
    Node value = Goals.binary(operation.is("++", 1) ? "+" : "-", old, one);
    return Goals.of(goal.position(), ":=", List.of(advance(stateOf(mention)), value));
  }

  private static Node prepend(Node list, Node tail) {
    List<Node> elements = new ArrayList<>();
    if (!list.addElementsTo(elements).is(Node.NIL, 0)) {
      throw list.error("expected a list that ends in [] after <<=");
    }
    return Structure.list(elements, tail);
  }

  private State stateOf(Node mention) {
    if (!mention.is("&", 1)
        || !Goals.isCallable(mention.argument(0))
        || mention.argument(0).arguments().size() > 1) {
      throw mention.error("expected &name or &name(Index)");
    }
    String name = Goals.predicateOf("", mention.argument(0)).name();
    State state = states.get(name);
    if (state == null) {
      throw mention.error(
          name + " is no implicit argument here; declare it, and write the clause with -->");
    }
    return state;
  }

  private Node advance(State state) {
    state.current = newVariable();
    return state.current;
  }

  private Node newVariable() {
    return new Node.Variable(position, "&" + ++variablesMade);
  }
}
