package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Notation;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.Spelling;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Expands the notations that may stand in any argument: {@code ~}, {@code $~} and {@code #}. */
final class Macros {
  static final String QUOTE = "``";

  private final Definitions definitions;
  private final Map<String, Node> userMacros = new HashMap<>();
  private int variablesMade;

  Macros(Definitions definitions) {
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
    List<Node> goals = new ArrayList<>();
    Node value = expand(term, goals);
    if (!goals.isEmpty()) {
      throw new SourceError(term.position(), "the value of a macro cannot be computed");
    }
    return value;
  }

  /** Returns the expanded term, and appends the goals that compute its expressions to a list. */
  Node expand(Node term, List<Node> goals) {
    return TermFold.<Node>fold(
        term, node -> !node.is(QUOTE, 1), (node, arguments) -> expand(node, arguments, goals));
  }

  private Node expand(Node node, List<Node> arguments, List<Node> goals) {
    if (definitions.dialect() == Dialect.PDSS && node.is(BuiltinWrappers.PDSS_MODULE, 0)) {
      definitions.noteConstant(
          new Node.Code(node.position(), BuiltinWrappers.PDSS_MODULE, null, 0));
    }
    if (!(node instanceof Structure structure)) {
      return node;
    }
    Position position = node.position();
    if (node.is(QUOTE, 1)) {
      return node.argument(0);
    } else if (node.is("`", 1)) {
      return arguments.get(0);
    } else if (node.is("~", 1) || node.is("$~", 1)) {
      // No variable of the user's can have this name.
      Node result = new Node.Variable(position, "~" + ++variablesMade);
      String assignment = node.is("~", 1) ? ":=" : "$:=";
      goals.add(Structure.functor(position, assignment, List.of(result, arguments.get(0))));
      return result;
    } else if (node.is("#", 1)) {
      return characterCode(structure, node.argument(0));
    } else if (node.is("#", 2)) {
      return sharpConstant(structure.withArguments(arguments));
    }
    return structure.withArguments(arguments);
  }

  private Node sharpConstant(Structure term) {
    Node kind = term.argument(0);
    Node content = term.argument(1);
    if (kind.is("c", 0)) {
      return characterCode(term, content);
    } else if (kind.is("key", 0) && (content.is("lf", 0) || content.is("cr", 0))) {
      return new Node.Int(term.position(), content.is("lf", 0) ? '\n' : '\r');
    } else if (kind.is("string", 0) && content instanceof Node.Text) {
      return content;
    } else if (kind instanceof Node.Int radix && content instanceof Node.Text digits) {
      return radixInteger(term.position(), radix.value(), digits.bytes());
    } else if (definitions.dialect() == Dialect.PDSS) {
      return pdssConstant(term);
    } else if (kind.is("module", 0) && content instanceof Node.Atom module) {
      return code(new Node.Code(term.position(), module.name(), null, 0));
    } else if (kind.is("predicate", 0)
        && content.is(":", 2)
        && content.argument(1).is("/", 2)
        && content.argument(0) instanceof Node.Atom module
        && content.argument(1).argument(0) instanceof Node.Atom name
        && content.argument(1).argument(1) instanceof Node.Int arity
        && arity.value() == (int) arity.value()) {
      return code(new Node.Code(term.position(), module.name(), name.name(), (int) arity.value()));
    }
    return term;
  }

  private Node pdssConstant(Structure term) {
    Node content = term.argument(1);
    if (term.argument(0).is("ascii", 0)) {
      if (content instanceof Node.Atom character && character.name().length() == 1) {
        return new Node.Int(term.position(), character.name().charAt(0));
      } else if (content instanceof Node.Text) {
        return content;
      }
    }
    String name = nameOf(term);
    return name == null ? term : userMacros.getOrDefault(name, term);
  }

  private Node code(Node.Code constant) {
    definitions.noteConstant(constant);
    return constant;
  }

  private static Node characterCode(Structure term, Node content) {
    if (content instanceof Node.Text text && text.bytes().length() == 1) {
      return new Node.Int(term.position(), text.bytes().charAt(0));
    }
    boolean isOneCode =
        content.is(".", 2)
            && content.argument(0) instanceof Node.Int
            && content.argument(1).is(Node.NIL, 0);
    return isOneCode ? content.argument(0) : term;
  }

  private Node radixInteger(Position position, long radix, String digits) {
    SourceError malformed = new SourceError(position, "this is no integer of base " + radix);
    try {
      Notation notation = definitions.dialect().notation();
      long value = notation.ofRadixDigits(Long.parseLong(digits, Math.toIntExact(radix)));
      if (!notation.hasInteger(value)) {
        throw malformed;
      }
      return new Node.Int(position, value);
    } catch (NumberFormatException | ArithmeticException cause) {
      throw malformed;
    }
  }
}
