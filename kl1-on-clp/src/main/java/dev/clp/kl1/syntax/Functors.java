package dev.clp.kl1.syntax;

import dev.clp.kl1.syntax.Node.Structure;
import java.util.ArrayList;
import java.util.List;

/** In a dialect without functors, {@code f(a)} is a way to write the vector {@code {f,a}}. */
public final class Functors {
  private Functors() {}

  /** The term with each functor in it written as a vector. */
  public static Node asVectors(Node term) {
    return TermFold.rewrite(term, node -> true, Functors::asVector);
  }

  private static Node asVector(Node node) {
    if (!(node instanceof Structure functor) || functor.shape() != Node.Shape.FUNCTOR) {
      return node;
    }
    List<Node> elements = new ArrayList<>(functor.arguments());
    elements.add(0, new Node.Atom(node.position(), functor.name()));
    return Structure.vector(node.position(), elements);
  }
}
