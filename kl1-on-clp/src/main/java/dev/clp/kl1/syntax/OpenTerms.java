package dev.clp.kl1.syntax;

import dev.clp.internal.util.LongStack;
import java.util.ArrayList;
import java.util.List;

/**
 * The terms that the parser has begun and not finished, and the parts that they have so far. One
 * character can open a term, so an open term takes only a word and a reference, and shares its
 * {@link Frame} with others where it can.
 */
final class OpenTerms {
  enum Construct {
    CLAUSE(Operator.TERM_LIMIT, "an operator or a full stop"),
    PARENTHESES(Operator.TERM_LIMIT, "an operator or `)`"),
    ARGUMENTS(Operator.ARGUMENT_LIMIT, "`,` or `)`"),
    VECTOR(Operator.ARGUMENT_LIMIT, "`,` or `}`"),
    LIST(Operator.ARGUMENT_LIMIT, "`,`, `|` or `]`"),
    LIST_TAIL(Operator.ARGUMENT_LIMIT, "`]`"),
    OPERATION(0, "an operand");

    final int limit;
    final String expected;

    @SuppressWarnings("ImmutableEnumChecker") // A record of constants.
    final Frame unnamed;

    Construct(int limit, String expected) {
      this.limit = limit;
      this.expected = expected;
      this.unnamed = new Frame(this, "", limit, 0);
    }
  }

  /**
   * What kind of term waits for its next part.
   *
   * @param limit the greatest priority that part may have
   * @param priority the priority of the finished term
   */
  record Frame(Construct construct, String name, int limit, int priority) {
    /** A record's own {@code equals} is linked at run time, which would slow every start. */
    boolean isLike(Frame other) {
      return construct == other.construct
          && limit == other.limit
          && priority == other.priority
          && name.equals(other.name);
    }
  }

  private final List<Frame> frames = new ArrayList<>();

  /** For each frame its offset in the source and, in the low half, the index of its first part. */
  private final LongStack places = new LongStack();

  /** The parts of all open terms, the innermost's last. */
  private final List<Node> parts = new ArrayList<>();

  void clear() {
    frames.clear();
    places.truncate(0);
    parts.clear();
  }

  int size() {
    return frames.size();
  }

  void open(Frame frame, int start) {
    frames.add(!frames.isEmpty() && frame.isLike(top()) ? top() : frame);
    places.push((long) start << Integer.SIZE | parts.size());
  }

  Frame top() {
    return frames.get(frames.size() - 1);
  }

  void replaceTop(Frame frame) {
    frames.set(frames.size() - 1, frame);
  }

  /** Where the innermost term's bracket, name or operator stands. */
  int start() {
    return (int) (places.get(places.size() - 1) >>> Integer.SIZE);
  }

  boolean hasParts() {
    return parts.size() > firstPart();
  }

  void add(Node part) {
    parts.add(part);
  }

  /** Removes the innermost term, and returns its parts. */
  List<Node> close() {
    List<Node> own = parts.subList(firstPart(), parts.size());
    List<Node> taken = List.copyOf(own);
    own.clear();
    frames.remove(frames.size() - 1);
    places.pop();
    return taken;
  }

  private int firstPart() {
    return (int) places.get(places.size() - 1);
  }
}
