package dev.clp.kl1.syntax;

import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms by operator precedence, with one token of lookahead. Unfinished terms wait on an
 * explicit stack, so nesting is limited only by memory.
 */
public final class Parser {
  private enum Construct {
    CLAUSE(Operator.TERM_LIMIT, "an operator or a full stop"),
    PARENTHESES(Operator.TERM_LIMIT, "an operator or `)`"),
    ARGUMENTS(Operator.ARGUMENT_LIMIT, "`,` or `)`"),
    VECTOR(Operator.ARGUMENT_LIMIT, "`,` or `}`"),
    LIST(Operator.ARGUMENT_LIMIT, "`,`, `|` or `]`"),
    LIST_TAIL(Operator.ARGUMENT_LIMIT, "`]`"),
    OPERATION(0, "an operand");

    final int limit;
    final String expected;

    Construct(int limit, String expected) {
      this.limit = limit;
      this.expected = expected;
    }
  }

  /**
   * A term that waits for its next part.
   *
   * @param limit the greatest priority that part may have
   * @param priority the priority of the finished term
   */
  private record Frame(
      Construct construct, Token opener, List<Node> parts, int limit, int priority) {}

  private final Source source;
  private final Operators operators;
  private final Notation notation;
  private final Lexer lexer;
  private final Deque<Frame> frames = new ArrayDeque<>();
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
    open(Construct.CLAUSE, next, new ArrayList<>());
    while (true) {
      Node finished = operand;
      if (finished == null) {
        startOperand();
      } else if (!applyOperator(finished)) {
        if (frames.size() == 1) {
          return finished;
        }
        addPart(frames.pop(), finished);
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
      open(Construct.PARENTHESES, bracket, new ArrayList<>());
    } else if (bracket.isPunctuation("[") && accept("]")) {
      finish(new Node.Atom(position(bracket), Node.NIL), 0);
    } else if (bracket.isPunctuation("[")) {
      open(Construct.LIST, bracket, new ArrayList<>());
    } else if (accept("}")) {
      finish(Structure.vector(position(bracket), List.of()), 0);
    } else {
      open(Construct.VECTOR, bracket, new ArrayList<>());
    }
  }

  private void startWithAtom(Token atom) {
    Operator prefix = operators.prefix(atom.text());
    if (opensArguments(atom)) {
      advance();
      open(Construct.ARGUMENTS, atom, new ArrayList<>());
    } else if (isSign(atom)) {
      finish(number(atom, next, atom.text().equals("-")), 0);
      advance();
    } else if (prefix != null && operandFollows(prefix)) {
      Frame outer = frames.element();
      // A run of signs, as in "- - a", is accepted although the operator is not associative.
      boolean continuesRun = isPrefixOperation(outer) && outer.priority() == prefix.priority();
      if (prefix.priority() > outer.limit() && !continuesRun) {
        throw needsParentheses(atom);
      }
      openOperation(atom, prefix, new ArrayList<>());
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
      openOperation(token, infix, new ArrayList<>(List.of(left)));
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
    return operator.priority() <= frames.element().limit()
        && operandPriority <= operator.leftLimit();
  }

  /** Gives a frame its next part, and either finishes it or puts it back to wait for another. */
  private void addPart(Frame frame, Node part) {
    Construct construct = frame.construct();
    List<Node> parts = frame.parts();
    Position start = position(frame.opener());
    parts.add(part);
    if (construct == Construct.OPERATION) {
      Position first = parts.size() == 2 ? parts.get(0).position() : start;
      finish(Structure.functor(first, frame.opener().text(), parts), frame.priority());
    } else if (construct == Construct.PARENTHESES && accept(")")) {
      finish(part, 0);
    } else if (construct == Construct.ARGUMENTS && accept(")")) {
      finish(Structure.functor(start, frame.opener().text(), parts), 0);
    } else if (construct == Construct.VECTOR && accept("}")) {
      finish(Structure.vector(start, parts), 0);
    } else if (construct == Construct.LIST && accept("]")) {
      parts.add(new Node.Atom(start, Node.NIL));
      finish(list(start, parts), 0);
    } else if (construct == Construct.LIST_TAIL && accept("]")) {
      finish(list(start, parts), 0);
    } else if (construct == Construct.LIST && accept("|")) {
      open(Construct.LIST_TAIL, frame.opener(), parts);
    } else if (construct != Construct.LIST_TAIL && accept(",")) {
      open(construct, frame.opener(), parts);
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

  private void open(Construct construct, Token opener, List<Node> parts) {
    frames.push(new Frame(construct, opener, parts, construct.limit, 0));
    operand = null;
  }

  private void openOperation(Token name, Operator operator, List<Node> parts) {
    frames.push(
        new Frame(Construct.OPERATION, name, parts, operator.rightLimit(), operator.priority()));
    operand = null;
  }

  private static boolean isPrefixOperation(Frame frame) {
    return frame.construct() == Construct.OPERATION && frame.parts().isEmpty();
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
