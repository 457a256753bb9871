package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayList;
import java.util.List;

/** PDSS has no functors: {@code f(a)} is a way to write the vector {@code {f,a}}. */
public final class PdssTerms {
  private PdssTerms() {}

  /** The term with each functor in it written as a vector. */
  public static Node withVectors(Node term) {
    return TermFold.<Node>fold(term, node -> true, PdssTerms::rebuild);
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
