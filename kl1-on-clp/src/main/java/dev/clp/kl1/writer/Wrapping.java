package dev.clp.kl1.writer;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.TermFold;
import dev.clp.kl1.syntax.Utf8;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Wrapped terms: ground descriptions of terms, in which variables have their names. */
public final class Wrapping {
  static final long VARIABLE = Terms.functorHeader("variable", 1);

  private static final Set<String> WRAPPERS =
      Set.of(
          "variable",
          "atom",
          "integer",
          "floating_point",
          "list",
          "functor",
          "vector",
          "string",
          "unknown");

  private Wrapping() {}

  static boolean isWrapper(long header) {
    return !Terms.isVectorHeader(header)
        && Words.blockLength(header) == 1
        && WRAPPERS.contains(Terms.functorName(header));
  }

  public static Node wrap(Node term) {
    return TermFold.rewrite(term, node -> true, Wrapping::wrapOutermost);
  }

  private static Node wrapOutermost(Node node) {
    if (node instanceof Structure structure) {
      return wrapper(structure.shape().name().toLowerCase(Locale.ROOT), node);
    } else if (node instanceof Node.Variable variable) {
      return wrapper("variable", new Node.Text(node.position(), Utf8.encode(variable.name())));
    } else if (node instanceof Node.Atom) {
      return wrapper("atom", node);
    } else if (node instanceof Node.Int) {
      return wrapper("integer", node);
    }
    return wrapper(node instanceof Node.Real ? "floating_point" : "string", node);
  }

  private static Node wrapper(String name, Node content) {
    return Structure.functor(content.position(), name, List.of(content));
  }
}
