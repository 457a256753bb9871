package dev.clp.kl1.syntax;

import dev.clp.kl1.syntax.Node.Structure;
import java.util.ArrayList;
import java.util.List;

/** In a dialect without functors, {@code f(a)} is a way to write the vector {@code {f,a}}. */
public final class Functors {
  private Functors() {}

  /** The term with each functor in it written as a vector. */
  public static Node asVectors(Node term) {
    return TermFold.<Node>fold(term, node -> true, Functors::rebuild);
  }

  private static Node rebuild(Node node, List<Node> arguments) {
    if (!(node instanceof Structure structure)) {
      return node;
    } else if (structure.shape() != Node.Shape.FUNCTOR) {
      return structure.withArguments(arguments);
    }
    List<Node> elements = new ArrayList<>(arguments);
    elements.add(0, new Node.Atom(node.position(), structure.name()));
    return Structure.vector(node.position(), elements);
  }
}
