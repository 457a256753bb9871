package dev.clp.kl1.compiler.front;

import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Notation;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.TermFold;
import java.util.List;

/**
 * Expands the notations that may stand in any argument: {@code ~}, {@code $~} and {@code #}. A
 * dialect adds its own constants.
 */
public abstract class Macros {
  public static final String QUOTE = "``";

  private final Notation notation;
  private int variablesMade;

  protected Macros(Notation notation) {
    this.notation = notation;
  }

  /** The value of an atom, or of a {@code #} term that is not common to the dialects. */
  protected abstract Node valueOf(Node constant);

  /** Returns the expanded term, and appends the goals that compute its expressions to a list. */
  public final Node expand(Node term, List<Node> goals) {
    return TermFold.<Node>fold(
        term, node -> !node.is(QUOTE, 1), (node, arguments) -> expand(node, arguments, goals));
  }

  private Node expand(Node node, List<Node> arguments, List<Node> goals) {
    if (!(node instanceof Structure structure)) {
      return node instanceof Node.Atom ? valueOf(node) : node;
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
    }
    return valueOf(term);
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
