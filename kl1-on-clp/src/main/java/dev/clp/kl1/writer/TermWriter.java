package dev.clp.kl1.writer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.io.OutputPort;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.pdss.BitStrings;
import dev.clp.kl1.syntax.Operator;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Spelling;
import dev.clp.kl1.syntax.Utf8;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term step by step, stopping at an unbound variable.
 *
 * <p>The steps still to be taken are a stack of records on the clp heap. So a term may be of any
 * depth, and a goal can keep a half-written one while it waits or while the heap is compacted.
 * Terms are read through black pointers, so the writer gives up nothing.
 *
 * <p>Cycles are found by Brent's method. Each step knows its depth and one of its ancestors, the
 * landmark, which is renewed at depths that are powers of two. A term that is its own landmark is
 * cyclic.
 */
public final class TermWriter {
  /** The notations. */
  public enum Style {
    /** As {@code putt}: with operators and quotes. */
    READABLE,
    /** As {@code putwt}: the same, for the term that a wrapped term stands for. */
    WRAPPED,
    /** As {@code print}: with neither. */
    PLAIN,
    /** As PDSS's {@code display_console}: with neither, and a vector as a functor if it can be. */
    CONSOLE,
    /** For messages in the PDSS dialect: the same, with quotes. */
    QUOTED_CONSOLE;

    public static Style forMessages(Dialect dialect) {
      return dialect.has(Dialect.Trait.CONSOLE_STYLE) ? QUOTED_CONSOLE : READABLE;
    }

    boolean hasOperators() {
      return this == READABLE || this == WRAPPED;
    }

    boolean isConsole() {
      return this == CONSOLE || this == QUOTED_CONSOLE;
    }
  }

  private enum Step {
    /** A term, whose priority may be up to the step's number. */
    TERM,
    /** The elements of a functor or vector from the step's number on, and the closing bracket. */
    ELEMENTS,
    /** As {@link #ELEMENTS}, for a vector whose first element was written as its name. */
    NAMED_ELEMENTS,
    /** What follows the first element of a list, given its tail. */
    LIST_TAIL,
    /** The name of a functor, as an infix or postfix operator. */
    OPERATOR,
    /** The character that is the step's number. */
    PUNCTUATION
  }

  /** How much of a long term is gathered before it goes to its port. */
  public static final int BYTES_PER_WRITE = 4096;

  private static final int LETTERS = 26;
  private static final Step[] STEPS = Step.values();
  private static final Operators KLIC_OPERATORS = Operators.klic();

  private static final int NEXT = 0;
  private static final int KIND = 1;
  private static final int TERM = 2;
  private static final int NUMBER = 3;
  private static final int DEPTH = 4;
  private static final int LANDMARK = 5;
  private static final long STEP_HEADER = Terms.recordHeader(6);

  private final Store store;
  private final ByteBlocks blocks;
  private final BitStrings strings;
  private final Tokens tokens = new Tokens();
  private Style style = Style.READABLE;
  private Operators operators = KLIC_OPERATORS;
  private boolean rejectsCycles = true;
  private long steps = Words.NIL;

  // What the steps that the current one pushes will inherit.
  private long depth;
  private long landmark = Words.NIL;

  public TermWriter(Store store) {
    this.store = store;
    this.strings = new BitStrings(store);
    this.blocks = new ByteBlocks(Memory.current(), store);
  }

  /** A term for a message or listing: variables are {@code _}, and it is cut off at a length. */
  public static String describe(Store store, long term, int maxBytes) {
    TermWriter writer = new TermWriter(store);
    writer.rejectsCycles = false;
    writer.style = Style.forMessages(store.dialect());
    writer.begin(term, Operator.ARGUMENT_LIMIT);
    // A cycle through left operands writes nothing, so the steps are bounded as well.
    for (long budget = 8L * maxBytes; budget > 0 && !writer.isDone(); budget--) {
      if (writer.tokens.length() > maxBytes) {
        break;
      }
      if (writer.step() != Words.NIL) {
        writer.skipVariable("_");
      }
    }
    byte[] bytes = writer.drain();
    boolean isWhole = writer.isDone() && bytes.length <= maxBytes;
    return new String(bytes, 0, Math.min(bytes.length, maxBytes), UTF_8) + (isWhole ? "" : "...");
  }

  /**
   * Writes a whole term to a port. The console names its variables, and {@code print} their places.
   */
  public static void print(Store store, long term, Style style, OutputPort out) {
    Map<Integer, Integer> numbersByAddress = new HashMap<>();
    TermWriter writer = new TermWriter(store);
    writer.begin(term, style, null);
    while (!writer.isDone()) {
      long variable = writer.step();
      if (variable != Words.NIL) {
        int address = Words.address(variable);
        writer.skipVariable(
            style.isConsole()
                ? consoleName(address, numbersByAddress)
                : "_" + Integer.toHexString(address).toUpperCase(Locale.ROOT));
      }
      if (writer.isDone() || writer.length() >= BYTES_PER_WRITE) {
        out.write(writer.drain());
      }
    }
  }

  /** A to Z, then A1 to Z1 and so on, in the order of first appearance. */
  private static String consoleName(int address, Map<Integer, Integer> numbersByAddress) {
    int number = numbersByAddress.getOrDefault(address, numbersByAddress.size());
    numbersByAddress.put(address, number);
    String letter = Character.toString('A' + number % LETTERS);
    return number < LETTERS ? letter : letter + number / LETTERS;
  }

  public void begin(long term, Style newStyle, @Nullable Operators ownOperators) {
    style = newStyle;
    operators = ownOperators == null ? KLIC_OPERATORS : ownOperators;
    begin(term, Operator.TERM_LIMIT);
  }

  public boolean isDone() {
    return steps == Words.NIL;
  }

  /** How many bytes there are to {@link #drain}. */
  public int length() {
    return tokens.length();
  }

  /** Takes one step and returns NIL, or returns the variable that must be bound first. */
  public long step() {
    long original = store.deref(Words.black(store.element(steps, TERM)));
    Step step = STEPS[(int) store.element(steps, KIND)];
    boolean entersTerm = step == Step.TERM || step == Step.LIST_TAIL;
    boolean isWrapped = entersTerm && style == Style.WRAPPED && !Words.isVariable(original);
    long term = isWrapped ? unwrap(original) : original;
    if (Words.isVariable(term)) {
      // A cycle has no unbound variable, and a landmark would keep alive all of an endless list.
      store.setElement(steps, LANDMARK, Words.NIL);
      return term;
    }
    int number = (int) store.element(steps, NUMBER);
    depth = store.element(steps, DEPTH);
    landmark = Words.black(store.element(steps, LANDMARK));
    steps = store.element(steps, NEXT);
    // The tail of an improper list is entered by the step that follows.
    if (entersTerm && (Words.isCons(term) || (step == Step.TERM && Words.isTermBlock(term)))) {
      descendInto(term);
    }
    boolean isNamedVariable = isWrapped && store.header(original) == Wrapping.VARIABLE;
    switch (step) {
      case TERM -> {
        if (isNamedVariable) {
          tokens.token(variableName(term));
        } else {
          writeTerm(term, number);
        }
      }
      case ELEMENTS, NAMED_ELEMENTS -> writeElements(step, term, number);
      case LIST_TAIL -> writeListTail(term, original);
      case OPERATOR -> writeOperator(Terms.functorName(store.header(term)));
      case PUNCTUATION -> tokens.token(Character.toString(number));
    }
    return Words.NIL;
  }

  /** Writes a name in the place of the variable that the last step returned. */
  public void skipVariable(String name) {
    boolean isTail = STEPS[(int) store.element(steps, KIND)] == Step.LIST_TAIL;
    steps = store.element(steps, NEXT);
    tokens.token(isTail ? "|" + name + "]" : name);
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
    depth = 0;
    landmark = Words.NIL;
    tokens.last = ' ';
    tokens.afterPrefixOperator = false;
    push(Step.TERM, term, limit);
  }

  private long unwrap(long wrapped) {
    if (!Words.isTermBlock(wrapped) || !Wrapping.isWrapper(store.header(wrapped))) {
      throw new ProgramFailure("expected a wrapped term, not " + Messages.term(store, wrapped));
    }
    return store.deref(store.element(wrapped, 0));
  }

  private String variableName(long name) {
    return store.isString(name)
        ? Utf8.decode(new String(strings.bytes(name), ISO_8859_1))
        : "_" + Messages.term(store, name);
  }

  private void descendInto(long structure) {
    if (rejectsCycles && structure == landmark) {
      throw new ProgramFailure("cannot write the cyclic term " + Messages.term(store, structure));
    }
    if (Long.bitCount(++depth) == 1) {
      landmark = structure;
    }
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
      writeVector(term);
    } else if (Words.isTermBlock(term)) {
      writeFunctor(term, limit);
    } else if (store.isString(term)) {
      writeString(term);
    } else if (store.isFloat(term)) {
      writeFloat(store.floatValue(term));
    } else if (strings.isString(term)) {
      writeBitString(term);
    } else if (blocks.isModule(term)) {
      tokens.token("module#" + Spelling.atom(Terms.atomName(blocks.moduleName(term))));
    } else if (blocks.isPredicate(term)) {
      tokens.token("predicate#(" + blocks.idOf(term) + ")");
    } else {
      throw new IllegalStateException("A term leads to the word " + Long.toHexString(term));
    }
  }

  private void writeFloat(double value) {
    tokens.token(
        switch (style) {
          case READABLE, WRAPPED -> Floats.general(value);
          case PLAIN -> Floats.fixed(value);
          case CONSOLE, QUOTED_CONSOLE -> Floats.single(value);
        });
  }

  private void writeVector(long vector) {
    boolean mayHaveName = style.isConsole() && store.length(vector) > 1;
    long name = mayHaveName ? store.deref(store.element(vector, 0)) : Words.NIL;
    if (Words.isSymbol(name) && name != Words.NIL) {
      writeName(Terms.atomName(name));
      tokens.token("(");
      writeElements(Step.NAMED_ELEMENTS, vector, 1);
    } else {
      tokens.token("{");
      writeElements(Step.ELEMENTS, vector, 0);
    }
  }

  private void writeBitString(long string) {
    StringJoiner text = new StringJoiner(",", "$STRING#" + strings.width(string) + "{", "}");
    for (int i = 0; i < strings.length(string); i++) {
      text.add(Integer.toUnsignedString(strings.element(string, i)));
    }
    tokens.token(text.toString());
  }

  private void writeAtom(String name, int limit) {
    Operator prefix = operators.prefix(name);
    if (style.hasOperators() && prefix != null) {
      parenthesizeAbove(limit, prefix);
    }
    writeName(name);
  }

  private void writeFunctor(long functor, int limit) {
    String name = Terms.functorName(store.header(functor));
    if (!style.hasOperators() || !writeOperation(functor, name, limit)) {
      writeName(name);
      tokens.token("(");
      writeElements(Step.ELEMENTS, functor, 0);
    }
  }

  /** Returns false if the functor is no operator of its arity. */
  private boolean writeOperation(long functor, String name, int limit) {
    int arity = store.length(functor);
    Operator prefix = operators.prefix(name);
    if (arity == 1 && prefix != null) {
      parenthesizeAbove(limit, prefix);
      writeName(name);
      tokens.afterPrefixOperator = true;
      push(Step.TERM, store.element(functor, 0), prefix.rightLimit());
      return true;
    }
    Operator operator = arity == 1 ? operators.postfix(name) : operators.infix(name);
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
    tokens.token(style == Style.PLAIN || style == Style.CONSOLE ? name : Spelling.atom(name));
  }

  private void writeElements(Step step, long block, int index) {
    boolean isNamed = step == Step.NAMED_ELEMENTS;
    if (index == store.length(block)) {
      tokens.token(store.isVector(block) && !isNamed ? "}" : ")");
      return;
    }
    if (index > (isNamed ? 1 : 0)) {
      tokens.token(",");
    }
    push(step, block, index + 1);
    push(Step.TERM, store.element(block, index), Operator.ARGUMENT_LIMIT);
  }

  private void writeListTail(long tail, long original) {
    if (tail == Words.NIL) {
      tokens.token("]");
    } else if (Words.isCons(tail)) {
      tokens.token(",");
      pushListCell(tail);
    } else {
      tokens.token("|");
      push(Step.PUNCTUATION, Words.NIL, ']');
      push(Step.TERM, original, Operator.ARGUMENT_LIMIT);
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
      if (style.isConsole()) {
        quoted.append(character < ' ' ? "^" + (char) (character + '@') : String.valueOf(character));
      } else if (character == '"') {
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
    store.initialize(record, DEPTH, depth);
    store.initialize(record, LANDMARK, landmark);
    steps = record;
  }
}
