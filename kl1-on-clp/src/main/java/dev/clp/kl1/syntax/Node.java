package dev.clp.kl1.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A term as it was read. Terms may be of any depth, so walk them with an explicit stack. */
public sealed interface Node {
  /** The name of the empty list. */
  String NIL = "[]";

  Position position();

  /** The arguments of a functor, the elements of a vector, or the two halves of a list cell. */
  default List<Node> arguments() {
    return List.of();
  }

  default Node argument(int index) {
    return arguments().get(index);
  }

  /** Whether the term holds no variable. Takes constant time. */
  default boolean isGround() {
    return true;
  }

  /** Whether this is the atom (arity 0) or functor with the given name and arity. */
  default boolean is(String name, int arity) {
    return false;
  }

  default boolean isVector() {
    return this instanceof Structure structure && structure.shape() == Shape.VECTOR;
  }

  /** An error that points at this term. */
  default SourceError error(String message) {
    return new SourceError(position(), message);
  }

  /** Appends the elements of a list and returns its tail. Any other term is its own tail. */
  default Node addElementsTo(List<Node> elements) {
    Node rest = this;
    for (; rest.is(".", 2); rest = rest.argument(1)) {
      elements.add(rest.argument(0));
    }
    return rest;
  }

  /** This term and all within it, parents first, left to right. */
  default List<Node> subterms() {
    List<Node> subterms = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      subterms.add(node);
      for (int i = node.arguments().size() - 1; i >= 0; i--) {
        pending.push(node.argument(i));
      }
    }
    return subterms;
  }

  /** Each occurrence of a variable, left to right. */
  default List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    for (Node node : subterms()) {
      if (node instanceof Variable variable) {
        variables.add(variable);
      }
    }
    return variables;
  }

  /** The names of the variables other than {@code _}, in the order in which they first occur. */
  default Set<String> variableNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Variable variable : variables()) {
      names.add(variable.name());
    }
    names.remove("_");
    return names;
  }

  /** A variable. Each occurrence of {@code _} is a different one. */
  record Variable(Position position, String name) implements Node {
    public boolean isAnonymous() {
      return name.equals("_");
    }

    @Override
    public boolean isGround() {
      return false;
    }
  }

  /** A symbolic atom. */
  record Atom(Position position, String name) implements Node {
    @Override
    public boolean is(String name, int arity) {
      return arity == 0 && this.name.equals(name);
    }
  }

  /** An integer. */
  record Int(Position position, long value) implements Node {}

  /** A floating-point number. */
  record Real(Position position, double value) implements Node {}

  /** A string of bytes, held one to a character. */
  record Text(Position position, String bytes) implements Node {}

  /** A module as data or, if it has a name, a predicate of that module. Only macros make one. */
  record Code(Position position, String module, @Nullable String name, int arity) implements Node {}

  /** The kinds of structure. */
  enum Shape {
    LIST,
    FUNCTOR,
    VECTOR
  }

  /** A structure. Not a record, because a record's equality would recurse. */
  final class Structure implements Node {
    private static final String LIST_NAME = ".";

    private final Position position;
    private final Shape shape;
    private final String name;
    private final List<Node> arguments;
    private final boolean ground;

    private Structure(Position position, Shape shape, String name, List<Node> arguments) {
      this.position = position;
      this.shape = shape;
      this.name = name;
      this.arguments = List.copyOf(arguments);
      boolean allGround = true;
      for (Node argument : arguments) {
        allGround &= argument.isGround();
      }
      this.ground = allGround;
    }

    /** A functor, or a list cell if it is {@code '.'/2}. */
    public static Structure functor(Position position, String name, List<Node> arguments) {
      boolean isList = name.equals(LIST_NAME) && arguments.size() == 2;
      return new Structure(position, isList ? Shape.LIST : Shape.FUNCTOR, name, arguments);
    }

    public static Structure list(Position position, Node head, Node tail) {
      return functor(position, LIST_NAME, List.of(head, tail));
    }

    /** Puts elements before a tail. Each cell stands where its element does. */
    public static Node list(List<Node> elements, Node tail) {
      Node list = tail;
      for (int i = elements.size() - 1; i >= 0; i--) {
        list = list(elements.get(i).position(), elements.get(i), list);
      }
      return list;
    }

    public static Structure vector(Position position, List<Node> elements) {
      return new Structure(position, Shape.VECTOR, "", elements);
    }

    public Structure withArguments(List<Node> replacements) {
      return new Structure(position, shape, name, replacements);
    }

    public Shape shape() {
      return shape;
    }

    public String name() {
      return name;
    }

    public int arity() {
      return arguments.size();
    }

    @Override
    public Position position() {
      return position;
    }

    @Override
    public List<Node> arguments() {
      return arguments;
    }

    @Override
    public boolean isGround() {
      return ground;
    }

    @Override
    public boolean is(String name, int arity) {
      return shape != Shape.VECTOR && arity() == arity && this.name.equals(name);
    }
  }
}
