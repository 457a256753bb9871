package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.compiler.front.Macros;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Notation;
import dev.clp.kl1.syntax.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** PDSS's {@code ascii#}, and the macros that a source has taken from libraries of the user's. */
final class PdssMacros extends Macros {
  /** The module in which a program finds the built-ins by their codes. */
  static final String SYSTEM_MODULE = "$$$SYSTEM";

  /** A macro may name an earlier one twice, so a few lines can stand for billions of terms. */
  private static final int MAX_BORROWED_TERMS = 1_000_000;

  private final Definitions definitions;
  private final Map<String, Node> userMacros = new HashMap<>();

  PdssMacros(Definitions definitions) {
    super(Notation.PDSS);
    this.definitions = definitions;
  }

  /** The name of a macro such as {@code colour#red}, or null if the term has another form. */
  static @Nullable String nameOf(Node term) {
    return term.is("#", 2)
            && term.argument(0) instanceof Node.Atom kind
            && term.argument(1) instanceof Node.Atom member
        ? Spelling.atom(kind.name()) + "#" + Spelling.atom(member.name())
        : null;
  }

  void define(Map<String, Node> valuesByName) {
    userMacros.putAll(valuesByName);
  }

  Node expandConstant(Node term) {
    checkSize(term);
    List<Node> goals = new ArrayList<>();
    Node value = expand(term, goals);
    if (!goals.isEmpty()) {
      throw term.error("the value of a macro cannot be computed");
    }
    return value;
  }

  private void checkSize(Node term) {
    int borrowed = 0;
    for (Node part : term.subterms()) {
      String name = nameOf(part);
      Node value = name == null ? null : userMacros.get(name);
      borrowed += value == null ? 0 : value.subterms().size();
      if (borrowed > MAX_BORROWED_TERMS) {
        throw term.error("a macro can take at most " + MAX_BORROWED_TERMS + " terms from others");
      }
    }
  }

  @Override
  protected Node valueOf(Node constant) {
    if (constant.is(SYSTEM_MODULE, 0)) {
      definitions.noteConstant(new Node.Code(constant.position(), SYSTEM_MODULE, null, 0));
    } else if (constant.is("#", 2) && constant.argument(0).is("ascii", 0)) {
      Node content = constant.argument(1);
      if (content instanceof Node.Atom character && character.name().length() == 1) {
        return new Node.Int(constant.position(), character.name().charAt(0));
      } else if (content instanceof Node.Text) {
        return content;
      }
    }
    String name = nameOf(constant);
    return name == null ? constant : userMacros.getOrDefault(name, constant);
  }
}
