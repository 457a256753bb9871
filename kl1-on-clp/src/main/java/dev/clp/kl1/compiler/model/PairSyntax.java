package dev.clp.kl1.compiler.model;

import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the goals and heads that name an argument pair. Only KLIC expands pairs, but the
 * shared passes count their names, so as to keep a pair whole and not to warn of it.
 */
public final class PairSyntax {
  private static final Set<String> UPDATES =
      Set.of("+=", "-=", "*=", "/=", "$+=", "$-=", "$*=", "$/=");
  private static final Set<String> CONNECTIVES = Set.of(",", ";", "->");

  private PairSyntax() {}

  /** Counts how often each name is used as a pair by a head or by goals. */
  public static void countUses(Node goals, Map<String, Integer> counts) {
    Deque<Node> pending = new ArrayDeque<>(List.of(goals));
    while (!pending.isEmpty()) {
      if (!(pending.pop() instanceof Structure goal) || goal.arity() != 2) {
        continue;
      }
      if (pairOf(goal) instanceof Node.Variable pair) {
        counts.merge(pair.name(), 1, Integer::sum);
      }
      if (CONNECTIVES.contains(goal.name())) {
        pending.addAll(goal.arguments());
      } else if (hasSuffix(goal) || goal.is("@", 2)) {
        pending.push(goal.argument(0));
      } else if (goal.is(":", 2)) {
        pending.push(goal.argument(1));
      }
    }
  }

  /** What stands in the place of the pair's name, if the goal has such a place. */
  public static @Nullable Node pairOf(Structure goal) {
    if (goal.arity() != 2) {
      return null;
    } else if (goal.is("-", 2) || goal.is("=>", 2)) {
      return goal.argument(1);
    }
    boolean isMacro = goal.is("<=", 2) || goal.is("<==", 2) || UPDATES.contains(goal.name());
    return isMacro ? goal.argument(0) : null;
  }

  public static boolean hasSuffix(Node goal) {
    return goal.is("-", 2) || goal.is("+", 2);
  }
}
