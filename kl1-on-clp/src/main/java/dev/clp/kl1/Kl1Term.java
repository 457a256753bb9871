package dev.clp.kl1;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Parser;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A KL1 term as an immutable Java value, apart from any heap. It may be of any depth.
 *
 * <p>An accessor throws {@link IllegalStateException} if the term is not of its kind.
 */
public final class Kl1Term {
  /** The kinds of term. The empty list is the atom {@code []}. */
  public enum Kind {
    INTEGER,
    FLOAT,
    ATOM,
    STRING,
    LIST,
    FUNCTOR,
    VECTOR,
    /** A variable that the program left unbound. */
    VARIABLE
  }

  static final Position NOWHERE = new Source("Java", "").at(0);

  /** The empty list. */
  public static final Kl1Term NIL = atom(Node.NIL);

  private static final int MAX_QUOTED_CHARACTERS = 100;

  final Node node;

  Kl1Term(Node node) {
    this.node = node;
  }

  /**
   * An integer.
   *
   * @throws IllegalArgumentException if it needs more than 63 bits
   */
  public static Kl1Term integer(long value) {
    if (!Words.isInteger(value)) {
      throw new IllegalArgumentException(value + " does not fit a KL1 integer, which has 63 bits");
    }
    return new Kl1Term(new Node.Int(NOWHERE, value));
  }

  /** A float. */
  public static Kl1Term real(double value) {
    return new Kl1Term(new Node.Real(NOWHERE, value));
  }

  /** The atom of a name. */
  public static Kl1Term atom(String name) {
    return new Kl1Term(new Node.Atom(NOWHERE, requireNonNull(name)));
  }

  /** A string of the text's bytes in UTF-8. */
  public static Kl1Term string(String text) {
    return new Kl1Term(new Node.Text(NOWHERE, Utf8.encode(text)));
  }

  /** A string of these bytes. */
  public static Kl1Term string(byte[] bytes) {
    return new Kl1Term(new Node.Text(NOWHERE, new String(bytes, ISO_8859_1)));
  }

  /** A list that ends in {@link #NIL}. */
  public static Kl1Term list(List<Kl1Term> elements) {
    return new Kl1Term(Structure.list(nodesOf(elements), NIL.node));
  }

  /** A functor, or an atom if there are no arguments. */
  public static Kl1Term functor(String name, Kl1Term... arguments) {
    return arguments.length == 0
        ? atom(name)
        : new Kl1Term(Structure.functor(NOWHERE, name, nodesOf(List.of(arguments))));
  }

  /** A vector. */
  public static Kl1Term vector(List<Kl1Term> elements) {
    return new Kl1Term(Structure.vector(NOWHERE, nodesOf(elements)));
  }

  /**
   * Reads one term in KL1's syntax, with or without a full stop. Macros are not expanded.
   *
   * @throws Kl1Exception for a syntax error
   */
  public static Kl1Term parse(String text) {
    try {
      return new Kl1Term(new Parser(new Source("term", text), Operators.klic()).only());
    } catch (SourceError error) {
      throw new Kl1Exception(error.report(), null);
    }
  }

  /** Which kind of term this is. */
  public Kind kind() {
    if (node instanceof Structure structure) {
      return switch (structure.shape()) {
        case LIST -> Kind.LIST;
        case FUNCTOR -> Kind.FUNCTOR;
        case VECTOR -> Kind.VECTOR;
      };
    } else if (node instanceof Node.Int) {
      return Kind.INTEGER;
    } else if (node instanceof Node.Real) {
      return Kind.FLOAT;
    } else if (node instanceof Node.Text) {
      return Kind.STRING;
    }
    return node instanceof Node.Atom ? Kind.ATOM : Kind.VARIABLE;
  }

  /** The value of an integer. */
  public long longValue() {
    return as(Node.Int.class, "an integer").value();
  }

  /** The value of a float. */
  public double doubleValue() {
    return as(Node.Real.class, "a float").value();
  }

  /** A string, read as UTF-8. */
  public String text() {
    return Utf8.decode(as(Node.Text.class, "a string").bytes());
  }

  /** The bytes of a string. */
  public byte[] bytes() {
    return as(Node.Text.class, "a string").bytes().getBytes(ISO_8859_1);
  }

  /** The name of an atom or functor. */
  public String name() {
    return kind() == Kind.FUNCTOR
        ? ((Structure) node).name()
        : as(Node.Atom.class, "an atom or functor").name();
  }

  /** The arguments of a functor, or the head and tail of a list; none for any other term. */
  public List<Kl1Term> arguments() {
    return kind() == Kind.VECTOR ? List.of() : termsOf(node.arguments());
  }

  /** The elements of a vector, or of a list that ends in {@link #NIL}. */
  public List<Kl1Term> elements() {
    if (kind() == Kind.VECTOR) {
      return termsOf(node.arguments());
    }
    List<Node> elements = new ArrayList<>();
    if (!node.addElementsTo(elements).is(Node.NIL, 0)) {
      throw isNot("a vector or a list that ends in []");
    }
    return termsOf(elements);
  }

  /** Terms are equal if they are written alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kl1Term term && toString().equals(term.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The term without operators. {@link #parse} reads it back, unless a float is not finite. */
  @Override
  public String toString() {
    return NodeText.of(node);
  }

  private <T extends Node> T as(Class<T> type, String expected) {
    if (!type.isInstance(node)) {
      throw isNot(expected);
    }
    return type.cast(node);
  }

  private IllegalStateException isNot(String expected) {
    String text = toString();
    boolean isLong = text.length() > MAX_QUOTED_CHARACTERS;
    String quoted = isLong ? text.substring(0, MAX_QUOTED_CHARACTERS) + "..." : text;
    return new IllegalStateException(quoted + " is not " + expected);
  }

  private static List<Node> nodesOf(List<Kl1Term> terms) {
    return terms.stream().map(term -> term.node).toList();
  }

  private static List<Kl1Term> termsOf(List<Node> nodes) {
    return nodes.stream().map(Kl1Term::new).toList();
  }
}
