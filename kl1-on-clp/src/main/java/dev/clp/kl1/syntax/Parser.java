package dev.clp.kl1.syntax;

import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.OpenTerms.Construct;
import dev.clp.kl1.syntax.OpenTerms.Frame;
import dev.clp.kl1.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms by operator precedence, with one token of lookahead. Unfinished terms wait on an
 * explicit stack, so nesting takes no room on the Java stack.
 */
public final class Parser {
  /** How many brackets and operators may wait at once for the rest of their terms. */
  private static final int MAX_DEPTH = 10_000_000;

  private final Source source;
  private final Operators operators;
  private final Notation notation;
  private final Lexer lexer;
  private final OpenTerms frames = new OpenTerms();
  private final List<String> leadingNames = new ArrayList<>();
  private @Nullable Token previous;
  private Token next;

  /** The term just finished, or null where one must start. */
  private @Nullable Node operand;

  private int operandPriority;

  public Parser(Source source, Operators operators) {
    this(source, operators, Notation.KLIC);
  }

  public Parser(Source source, Operators operators, Notation notation) {
    this.notation = notation;
    this.source = source;
    this.operators = operators;
    this.lexer = new Lexer(source.text(), notation);
    this.next = lexer.next();
  }

  public boolean hasNext() {
    return next.kind() != Kind.END_OF_TEXT;
  }

  /**
   * The atoms that began the term last read, or a line of it. If it was faulty, they are probably
   * the names of the clauses that were lost.
   */
  public List<String> leadingNames() {
    return List.copyOf(leadingNames);
  }

  /**
   * Reads a term and its full stop.
   *
   * @throws SourceError after skipping the rest of the faulty term, so that reading can go on
   */
  public Node next() {
    try {
      Node term = term();
      if (next.kind() != Kind.FULL_STOP) {
        throw unexpected(Construct.CLAUSE.expected);
      }
      return term;
    } finally {
      while (hasNext() && next.kind() != Kind.FULL_STOP) {
        advance();
      }
      advance();
    }
  }

  /** Reads the whole text as one term, whose full stop may be left out. */
  public Node only() {
    Node term = term();
    if (next.kind() == Kind.FULL_STOP) {
      advance();
    }
    if (hasNext()) {
      throw unexpected("an operator or the end of the text");
    }
    return term;
  }

  private Node term() {
    frames.clear();
    leadingNames.clear();
    previous = null;
    open(Construct.CLAUSE.unnamed, next);
    while (true) {
      Node finished = operand;
      if (finished == null) {
        startOperand();
      } else if (!applyOperator(finished)) {
        if (frames.size() == 1) {
          return finished;
        }
        addPart(finished);
      }
    }
  }

  private void startOperand() {
    if (next.isPunctuation("|")) {
      finish(new Node.Atom(position(next), next.text()), 0);
      advance();
      return;
    }
    if (!next.startsTerm() || next.kind() == Kind.MALFORMED) {
      throw unexpected("a term");
    }
    Token token = next;
    advance();
    switch (token.kind()) {
      case VARIABLE -> finish(new Node.Variable(position(token), token.text()), 0);
      case INTEGER, FLOAT -> finish(number(token, token, false), 0);
      case STRING -> finish(joinedStrings(token), 0);
      case PUNCTUATION -> startBracket(token);
      default -> startWithAtom(token);
    }
  }

  private void startBracket(Token bracket) {
    if (bracket.isPunctuation("(")) {
      open(Construct.PARENTHESES.unnamed, bracket);
    } else if (bracket.isPunctuation("[") && accept("]")) {
      finish(new Node.Atom(position(bracket), Node.NIL), 0);
    } else if (bracket.isPunctuation("[")) {
      open(Construct.LIST.unnamed, bracket);
    } else if (accept("}")) {
      finish(Structure.vector(position(bracket), List.of()), 0);
    } else {
      open(Construct.VECTOR.unnamed, bracket);
    }
  }

  private void startWithAtom(Token atom) {
    Operator prefix = operators.prefix(atom.text());
    if (opensArguments(atom)) {
      advance();
      open(new Frame(Construct.ARGUMENTS, atom.text(), Construct.ARGUMENTS.limit, 0), atom);
    } else if (isSign(atom)) {
      finish(number(atom, next, atom.text().equals("-")), 0);
      advance();
    } else if (prefix != null && operandFollows(prefix)) {
      Frame outer = frames.top();
      // A run of signs, as in "- - a", is accepted although the operator is not associative.
      boolean continuesRun = isInPrefixOperation() && outer.priority() == prefix.priority();
      if (prefix.priority() > outer.limit() && !continuesRun) {
        throw needsParentheses(atom);
      }
      openOperation(atom, prefix);
    } else {
      finish(new Node.Atom(position(atom), atom.text()), 0);
    }
  }

  private boolean isSign(Token atom) {
    if (atom.kind() != Kind.ATOM || !next.isNumber()) {
      return false;
    }
    boolean isMinus = atom.text().equals("-");
    return notation.has(Notation.Rule.ATTACHED_SIGNS)
        ? (isMinus || atom.text().equals("+")) && atom.end() == next.start()
        : isMinus;
  }

  /** Tells a prefix operator from an atom that is the left operand of what comes next. */
  private boolean operandFollows(Operator prefix) {
    if (!next.startsTerm()) {
      return false;
    }
    if (!next.isAtom() || operators.infix(next.text()) == null) {
      return true;
    }
    Operator nextAsPrefix = operators.prefix(next.text());
    if (nextAsPrefix != null) {
      return nextAsPrefix.priority() <= prefix.priority();
    }
    return opensArguments(next);
  }

  /** Takes the next token as an infix or postfix operator, if it fits here as one. */
  private boolean applyOperator(Node left) {
    if (!next.mayBeOperator()) {
      return false;
    }
    Token token = next;
    Operator infix = operators.infix(token.text());
    if (infix != null && fits(infix)) {
      advance();
      openOperation(token, infix);
      frames.add(left);
      return true;
    }
    Operator postfix = operators.postfix(token.text());
    if (postfix != null && fits(postfix)) {
      advance();
      finish(Structure.functor(left.position(), token.text(), List.of(left)), postfix.priority());
      return true;
    }
    return false;
  }

  private boolean fits(Operator operator) {
    return operator.priority() <= frames.top().limit() && operandPriority <= operator.leftLimit();
  }

  /** Gives the innermost term its next part, and either finishes it or waits for another. */
  private void addPart(Node part) {
    Frame frame = frames.top();
    Construct construct = frame.construct();
    Position start = source.at(frames.start());
    frames.add(part);
    if (construct == Construct.OPERATION) {
      List<Node> parts = frames.close();
      Position first = parts.size() == 2 ? parts.get(0).position() : start;
      finish(Structure.functor(first, frame.name(), parts), frame.priority());
    } else if (construct == Construct.PARENTHESES && accept(")")) {
      finish(frames.close().get(0), 0);
    } else if (construct == Construct.ARGUMENTS && accept(")")) {
      finish(Structure.functor(start, frame.name(), frames.close()), 0);
    } else if (construct == Construct.VECTOR && accept("}")) {
      finish(Structure.vector(start, frames.close()), 0);
    } else if (construct == Construct.LIST && accept("]")) {
      frames.add(new Node.Atom(start, Node.NIL));
      finish(list(start, frames.close()), 0);
    } else if (construct == Construct.LIST_TAIL && accept("]")) {
      finish(list(start, frames.close()), 0);
    } else if (construct == Construct.LIST && accept("|")) {
      frames.replaceTop(Construct.LIST_TAIL.unnamed);
      operand = null;
    } else if (construct != Construct.LIST_TAIL && accept(",")) {
      operand = null;
    } else {
      throw unexpected(construct.expected);
    }
  }

  private static Node list(Position start, List<Node> elementsThenTail) {
    int last = elementsThenTail.size() - 1;
    Node rest = Structure.list(elementsThenTail.subList(1, last), elementsThenTail.get(last));
    return Structure.list(start, elementsThenTail.get(0), rest);
  }

  private Node number(Token first, Token digits, boolean negative) {
    if (digits.kind() == Kind.FLOAT) {
      double magnitude = notation.nearestFloat(Double.parseDouble(digits.text()));
      if (Double.isInfinite(magnitude)) {
        throw new SourceError(position(first), "this number is too large for a float");
      }
      // Subtracting, rather than negating, reads -0.0 as 0.0, as KLIC does.
      return new Node.Real(position(first), negative ? 0.0 - magnitude : magnitude);
    }
    long magnitude = Long.parseLong(digits.text());
    long value = negative ? -magnitude : magnitude;
    if (!notation.hasInteger(value)) {
      throw new SourceError(position(first), notation.integerRange());
    }
    return new Node.Int(position(first), value);
  }

  private Node joinedStrings(Token first) {
    StringBuilder bytes = new StringBuilder(first.text());
    for (; next.kind() == Kind.STRING; advance()) {
      bytes.append(next.text());
    }
    return new Node.Text(position(first), bytes.toString());
  }

  private void open(Frame frame, Token opener) {
    // The first frame is the clause's own.
    if (frames.size() > MAX_DEPTH) {
      throw new SourceError(
          position(opener), "brackets and operators are nested more than " + MAX_DEPTH + " deep");
    }
    frames.open(frame, opener.start());
    operand = null;
  }

  private void openOperation(Token name, Operator operator) {
    open(
        new Frame(Construct.OPERATION, name.text(), operator.rightLimit(), operator.priority()),
        name);
  }

  private boolean isInPrefixOperation() {
    return frames.top().construct() == Construct.OPERATION && !frames.hasParts();
  }

  private void finish(Node term, int priority) {
    operand = term;
    operandPriority = priority;
  }

  private boolean opensArguments(Token atom) {
    return source.text().startsWith("(", atom.end());
  }

  private boolean accept(String punctuation) {
    boolean found = next.isPunctuation(punctuation);
    if (found) {
      advance();
    }
    return found;
  }

  private void advance() {
    if (next.isAtom() && (previous == null || source.text().charAt(next.start() - 1) == '\n')) {
      leadingNames.add(next.text());
    }
    if (hasNext()) {
      previous = next;
      next = lexer.next();
    }
  }

  private Position position(Token token) {
    return source.at(token.start());
  }

  private SourceError unexpected(String expected) {
    if (next.kind() == Kind.MALFORMED) {
      return new SourceError(position(next), next.text());
    }
    if (next.isAtom() && operators.infix(next.text()) != null) {
      return needsParentheses(next);
    }
    String message = "expected " + expected + " but found " + next.description();
    if (next.kind() == Kind.ATOM && next.text().startsWith(".")) {
      message += "; a full stop needs white space after it";
    } else if (next.isPunctuation("(") && previous != null && previous.isAtom()) {
      message += "; no space may come between a name and its arguments";
    }
    return new SourceError(position(next), message);
  }

  private SourceError needsParentheses(Token operator) {
    return new SourceError(
        position(operator),
        "the operator "
            + operator.description()
            + " binds too loosely here; add parentheses, or look for a missing bracket or full"
            + " stop before it");
  }
}
