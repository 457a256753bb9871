package dev.clp.kl1.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Store;
import dev.clp.kl1.machine.Terms;
import dev.clp.kl1.syntax.Operator;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Spelling;

/**
 * Writes a term step by step, stopping at an unbound variable.
 *
 * <p>The steps still to be taken are a stack of records on the clp heap. So a term may be of any
 * depth, and a goal can keep a half-written one while it waits or while the heap is compacted.
 * Terms are read through black pointers, so the writer gives up nothing.
 */
public final class TermWriter {
  /** The notations. */
  public enum Style {
    /** As {@code putt}: with operators and quotes. */
    READABLE,
    /** As {@code print}: with neither. */
    PLAIN
  }

  private enum Step {
    /** A term, whose priority may be up to the step's number. */
    TERM,
    /** The elements of a functor or vector from the step's number on, and the closing bracket. */
    ELEMENTS,
    /** What follows the first element of a list, given its tail. */
    LIST_TAIL,
    /** The name of a functor, as an infix or postfix operator. */
    OPERATOR,
    /** The character that is the step's number. */
    PUNCTUATION
  }

  private static final Step[] STEPS = Step.values();
  private static final Operators OPERATORS = Operators.klic();

  private static final int NEXT = 0;
  private static final int KIND = 1;
  private static final int TERM = 2;
  private static final int NUMBER = 3;
  private static final long STEP_HEADER = Terms.recordHeader(4);

  private final Store store;
  private final Style style;
  private final Tokens tokens = new Tokens();
  private long steps = Words.NIL;

  public TermWriter(Store store, Style style) {
    this.store = store;
    this.style = style;
  }

  /** A term for a message or listing: variables are {@code _}, and it is cut off at a length. */
  public static String describe(Store store, long term, int maxBytes) {
    TermWriter writer = new TermWriter(store, Style.READABLE);
    writer.begin(term, Operator.ARGUMENT_LIMIT);
    // A cycle through left operands writes nothing, so the steps are bounded as well.
    for (long budget = 8L * maxBytes; budget > 0 && !writer.isDone(); budget--) {
      if (writer.tokens.length() > maxBytes) {
        break;
      }
      if (writer.step() != Words.NIL) {
        writer.skipVariable();
      }
    }
    byte[] bytes = writer.drain();
    boolean isWhole = writer.isDone() && bytes.length <= maxBytes;
    return new String(bytes, 0, Math.min(bytes.length, maxBytes), UTF_8) + (isWhole ? "" : "...");
  }

  public void begin(long term) {
    begin(term, Operator.TERM_LIMIT);
  }

  public boolean isDone() {
    return steps == Words.NIL;
  }

  /** Takes one step and returns NIL, or returns the variable that must be bound first. */
  public long step() {
    long term = store.deref(store.element(steps, TERM));
    if (Words.isVariable(term)) {
      return term;
    }
    Step step = STEPS[(int) store.element(steps, KIND)];
    int number = (int) store.element(steps, NUMBER);
    steps = store.element(steps, NEXT);
    switch (step) {
      case TERM -> writeTerm(term, number);
      case ELEMENTS -> writeElements(term, number);
      case LIST_TAIL -> writeListTail(term);
      case OPERATOR -> writeOperator(Terms.functorName(store.header(term)));
      case PUNCTUATION -> tokens.token(Character.toString(number));
    }
    return Words.NIL;
  }

  /** Removes and returns the bytes written so far. */
  public byte[] drain() {
    return tokens.drain();
  }

  /** Gives up the unfinished work, as one term for {@link #restore}. */
  public long save() {
    long spacing = 2L * tokens.last + (tokens.afterPrefixOperator ? 1 : 0);
    long saved = store.cons(spacing, steps);
    steps = Words.NIL;
    return saved;
  }

  public void restore(long saved) {
    long spacing = store.head(saved);
    tokens.last = (int) (spacing / 2);
    tokens.afterPrefixOperator = spacing % 2 == 1;
    steps = store.tail(saved);
  }

  private void begin(long term, int limit) {
    steps = Words.NIL;
    tokens.last = ' ';
    tokens.afterPrefixOperator = false;
    push(Step.TERM, term, limit);
  }

  private void skipVariable() {
    boolean isTail = STEPS[(int) store.element(steps, KIND)] == Step.LIST_TAIL;
    steps = store.element(steps, NEXT);
    tokens.token(isTail ? "|_]" : "_");
  }

  private void writeTerm(long term, int limit) {
    if (Words.isInteger(term)) {
      tokens.token(Long.toString(term));
    } else if (Words.isSymbol(term)) {
      writeAtom(Terms.atomName(term), limit);
    } else if (Words.isCons(term)) {
      tokens.token("[");
      pushListCell(term);
    } else if (store.isVector(term)) {
      tokens.token("{");
      writeElements(term, 0);
    } else if (Words.isTermBlock(term)) {
      writeFunctor(term, limit);
    } else if (store.isString(term)) {
      writeString(term);
    } else if (store.isFloat(term)) {
      double value = store.floatValue(term);
      tokens.token(style == Style.PLAIN ? Floats.fixed(value) : Floats.general(value));
    } else {
      throw new IllegalStateException("A term leads to the word " + Long.toHexString(term));
    }
  }

  private void writeAtom(String name, int limit) {
    Operator prefix = OPERATORS.prefix(name);
    if (style == Style.READABLE && prefix != null) {
      parenthesizeAbove(limit, prefix);
    }
    writeName(name);
  }

  private void writeFunctor(long functor, int limit) {
    String name = Terms.functorName(store.header(functor));
    if (style == Style.PLAIN || !writeOperation(functor, name, limit)) {
      writeName(name);
      tokens.token("(");
      writeElements(functor, 0);
    }
  }

  /** Returns false if the functor is no operator of its arity. */
  private boolean writeOperation(long functor, String name, int limit) {
    int arity = store.length(functor);
    Operator prefix = OPERATORS.prefix(name);
    if (arity == 1 && prefix != null) {
      parenthesizeAbove(limit, prefix);
      writeName(name);
      tokens.afterPrefixOperator = true;
      push(Step.TERM, store.element(functor, 0), prefix.rightLimit());
      return true;
    }
    Operator operator = arity == 1 ? OPERATORS.postfix(name) : OPERATORS.infix(name);
    if (arity > 2 || operator == null) {
      return false;
    }
    parenthesizeAbove(limit, operator);
    if (arity == 2) {
      push(Step.TERM, store.element(functor, 1), operator.rightLimit());
    }
    push(Step.OPERATOR, functor, 0);
    push(Step.TERM, store.element(functor, 0), operator.leftLimit());
    return true;
  }

  private void parenthesizeAbove(int limit, Operator operator) {
    if (operator.priority() > limit) {
      tokens.token("(");
      push(Step.PUNCTUATION, Words.NIL, ')');
    }
  }

  private void writeOperator(String name) {
    boolean isPunctuation = name.equals(",") || name.equals(";") || name.equals("|");
    tokens.token(isPunctuation ? name : Spelling.atom(name));
  }

  private void writeName(String name) {
    tokens.token(style == Style.PLAIN ? name : Spelling.atom(name));
  }

  private void writeElements(long block, int index) {
    if (index == store.length(block)) {
      tokens.token(store.isVector(block) ? "}" : ")");
      return;
    }
    if (index > 0) {
      tokens.token(",");
    }
    push(Step.ELEMENTS, block, index + 1);
    push(Step.TERM, store.element(block, index), Operator.ARGUMENT_LIMIT);
  }

  private void writeListTail(long tail) {
    if (tail == Words.NIL) {
      tokens.token("]");
    } else if (Words.isCons(tail)) {
      tokens.token(",");
      pushListCell(tail);
    } else {
      tokens.token("|");
      push(Step.PUNCTUATION, Words.NIL, ']');
      push(Step.TERM, tail, Operator.ARGUMENT_LIMIT);
    }
  }

  private void pushListCell(long list) {
    push(Step.LIST_TAIL, store.tail(list), 0);
    push(Step.TERM, store.head(list), Operator.ARGUMENT_LIMIT);
  }

  private void writeString(long string) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < store.length(string); i++) {
      char character = (char) store.byteAt(string, i);
      if (character == '"') {
        quoted.append("\\\"");
      } else if (character == '\n' && style == Style.PLAIN) {
        quoted.append("\\012");
      } else {
        Spelling.appendEscaped(quoted, character);
      }
    }
    tokens.string(quoted.append('"'));
  }

  @SuppressWarnings("EnumOrdinal") // A step is stored on the clp heap, as an integer.
  private void push(Step step, long term, int number) {
    long record = store.newBlock(STEP_HEADER);
    store.initialize(record, NEXT, steps);
    store.initialize(record, KIND, step.ordinal());
    store.initialize(record, TERM, Words.black(term));
    store.initialize(record, NUMBER, number);
    steps = record;
  }
}
