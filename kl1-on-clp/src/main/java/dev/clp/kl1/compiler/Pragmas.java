package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.SourceError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What may follow a goal after {@code @}. A node has an effect only among several workers. */
final class Pragmas {
  private Pragmas() {}

  /** The last priority among a goal's pragmas. Its amount is its last argument. */
  static @Nullable Node priorityAmong(List<Node> pragmas, Dialect dialect) {
    Node priority = null;
    for (Node pragma : pragmas) {
      if (!isNode(pragma, dialect)) {
        priority = dialect == Dialect.PDSS ? pdssPriority(pragma) : klicPriority(pragma);
      }
    }
    return priority;
  }

  /** The last node among a goal's pragmas, as {@code node(Number)}. */
  static @Nullable Node nodeAmong(List<Node> pragmas, Dialect dialect) {
    Node node = null;
    for (Node pragma : pragmas) {
      if (isNode(pragma, dialect)) {
        node = Goals.of(pragma.position(), "node", pragma.arguments());
      }
    }
    return node;
  }

  /** The built-in that makes a goal with a priority, or on a node. */
  static Builtin builtinFor(Node pragma) {
    if (pragma.is("node", 1)) {
      return Builtin.NODE;
    } else if (pragma.is("priority", 2)) {
      boolean isInShoen = pragma.argument(0).is("*", 0);
      return isInShoen ? Builtin.PRIORITY_IN_SHOEN : Builtin.PRIORITY_FROM_PARENT;
    }
    return pragma.is("priority", 1) ? Builtin.PRIORITY : Builtin.LOWER_PRIORITY;
  }

  private static boolean isNode(Node pragma, Dialect dialect) {
    return pragma.is("node", 1) || (dialect == Dialect.PDSS && pragma.is("processor", 1));
  }

  private static Node klicPriority(Node pragma) {
    if (pragma.is("lower_priority", 0)) {
      Node one = new Node.Int(pragma.position(), 1);
      return Goals.of(pragma.position(), "lower_priority", List.of(one));
    } else if (pragma.is("priority", 1) || pragma.is("lower_priority", 1)) {
      return pragma;
    }
    throw new SourceError(
        pragma.position(),
        "expected priority(N), lower_priority, lower_priority(N) or node(N) after `@`");
  }

  private static Node pdssPriority(Node pragma) {
    if (pragma.is("priority", 2)
        && (pragma.argument(0).is("*", 0) || pragma.argument(0).is("$", 0))) {
      return pragma;
    }
    throw new SourceError(
        pragma.position(),
        "expected priority(*, Rate), priority($, Rate), processor(N) or node(N) after `@`");
  }
}
