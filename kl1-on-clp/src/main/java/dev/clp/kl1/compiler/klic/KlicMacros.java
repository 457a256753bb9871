package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.compiler.front.Macros;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Notation;
import org.jspecify.annotations.Nullable;

/** KLIC's {@code module#m} and {@code predicate#(m:p/2)}. */
final class KlicMacros extends Macros {
  private final Definitions definitions;

  KlicMacros(Definitions definitions) {
    super(Notation.KLIC);
    this.definitions = definitions;
  }

  @Override
  protected Node valueOf(Node constant) {
    Node.Code code = constant.is("#", 2) ? codeOf(constant) : null;
    if (code == null) {
      return constant;
    }
    definitions.noteConstant(code);
    return code;
  }

  private static Node.@Nullable Code codeOf(Node term) {
    Node kind = term.argument(0);
    Node content = term.argument(1);
    if (kind.is("module", 0) && content instanceof Node.Atom module) {
      return new Node.Code(term.position(), module.name(), null, 0);
    } else if (kind.is("predicate", 0)
        && content.is(":", 2)
        && content.argument(1).is("/", 2)
        && content.argument(0) instanceof Node.Atom module
        && content.argument(1).argument(0) instanceof Node.Atom name
        && content.argument(1).argument(1) instanceof Node.Int arity
        && arity.value() == (int) arity.value()) {
      return new Node.Code(term.position(), module.name(), name.name(), (int) arity.value());
    }
    return null;
  }
}
