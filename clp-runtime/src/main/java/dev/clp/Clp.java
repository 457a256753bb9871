package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.ops.Debugger;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;

/**
 * The basic operations on terms, meant for {@code import static dev.clp.Clp.*}.
 *
 * <p>A term is a {@code long} that holds an integer, a double, a symbol or a pointer to a cell. An
 * {@code int} is its own term, and {@code ==} is Lisp's {@code eq}. An operation that is given the
 * wrong kind of term throws {@link TermTypeException}; one that is given a cell of another heap
 * throws {@link WrongHeapException} when it reads the cell.
 *
 * <p>The clp processor replaces each call in a {@link ListFunction} by one that is handed the heap.
 * Any other call throws {@link NotWovenException}.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Clp {
  /** The empty list, and the symbol {@code nil}. */
  public static final @Term long NIL = Words.NIL;

  /** The symbol {@code t}. */
  public static final @Term long T = Words.T;

  private Clp() {}

  /** Returns a new cell. It lives for as long as a term that the collector knows of reaches it. */
  public static @Term long cons(@Term long car, @Term long cdr) {
    throw notWoven("cons");
  }

  /** Returns a new cell of the given kind. Parts that such a cell cannot hold are copied. */
  public static @Term long cons(@Term long car, @Term long cdr, ConsKind kind) {
    throw notWoven("cons");
  }

  /**
   * Returns a deep copy whose conses and vectors are all of the given kind, with the same sharing
   * and cycles. Hash tables, files and Java objects are never copied.
   *
   * @throws TermTypeException if the kind is static and the term holds one of those
   */
  public static @Term long copy(@Term long term, ConsKind kind) {
    throw notWoven("copy");
  }

  /** Returns the kind of the term's own cell. A term that takes no cell counts as static. */
  public static ConsKind kindOf(@Term long term) {
    throw notWoven("kindOf");
  }

  /**
   * Returns the first part of a cons.
   *
   * @throws TermTypeException if the term is an atom, {@code NIL} included
   */
  public static @Term long car(@Term long cons) {
    throw notWoven("car");
  }

  /**
   * Returns the second part of a cons: the rest of a list.
   *
   * @throws TermTypeException if the term is an atom, {@code NIL} included
   */
  public static @Term long cdr(@Term long cons) {
    throw notWoven("cdr");
  }

  /**
   * Changes the first part of a cons. A semi-static cons takes a copy of a shorter-lived value.
   *
   * @throws UnsupportedOperationException if the cell is static
   */
  public static void setCar(@Term long cons, @Term long value) {
    throw notWoven("setCar");
  }

  /**
   * Changes the second part of a cons. A semi-static cons takes a copy of a shorter-lived value.
   *
   * @throws UnsupportedOperationException if the cell is static
   */
  public static void setCdr(@Term long cons, @Term long value) {
    throw notWoven("setCdr");
  }

  /** Returns a new list of the arguments. */
  public static @Term long list(@Term long... elements) {
    throw notWoven("list");
  }

  /** Returns whether the term is the empty list. */
  public static boolean isNil(@Term long term) {
    throw notWoven("isNil");
  }

  /** Returns whether the term is a cons; {@code NIL} is not. */
  public static boolean isCons(@Term long term) {
    throw notWoven("isCons");
  }

  /** Returns whether the term is a symbol, as {@code NIL} and {@code T} are. */
  public static boolean isSymbol(@Term long term) {
    throw notWoven("isSymbol");
  }

  /** Returns whether the term is an integer. */
  public static boolean isInteger(@Term long term) {
    throw notWoven("isInteger");
  }

  /** Returns whether the term is a double. */
  public static boolean isReal(@Term long term) {
    throw notWoven("isReal");
  }

  /** Returns whether the term is a string. */
  public static boolean isString(@Term long term) {
    throw notWoven("isString");
  }

  /**
   * Returns whether two terms have the same structure and contents, cycles included. An integer
   * never equals a double, and doubles compare as in {@link Double#equals}.
   */
  public static boolean equal(@Term long first, @Term long second) {
    throw notWoven("equal");
  }

  /**
   * Returns the one symbol with this name, which is case-sensitive. With a literal name the call is
   * a constant.
   */
  public static @Term long symbol(String name) {
    throw notWoven("symbol");
  }

  /** Returns a new string. */
  public static @Term long string(String text) {
    throw notWoven("string");
  }

  /**
   * Returns the integer term for a {@code long}. An {@code int} needs no conversion.
   *
   * @throws ArithmeticException if the value is outside -2<sup>62</sup> to 2<sup>62</sup> - 1
   */
  public static @Term long integer(long value) {
    throw notWoven("integer");
  }

  /**
   * Returns the term for a double, exactly. Only magnitudes outside about 1e-76 to 1e77 take a
   * cell.
   */
  public static @Term long real(double value) {
    throw notWoven("real");
  }

  /**
   * Returns an integer term as an {@code int}.
   *
   * @throws ArithmeticException if it does not fit
   */
  public static int intValue(@Term long integer) {
    throw notWoven("intValue");
  }

  /** Returns an integer term as a plain {@code long}. */
  public static long longValue(@Term long integer) {
    throw notWoven("longValue");
  }

  /** Returns a double, or the double nearest to an integer. */
  public static double doubleValue(@Term long number) {
    throw notWoven("doubleValue");
  }

  /** Returns the characters of a string or the name of a symbol. */
  public static String text(@Term long term) {
    throw notWoven("text");
  }

  /**
   * Returns the sum: an integer if both numbers are, and otherwise a double.
   *
   * @throws ArithmeticException on integer overflow
   */
  public static @Term long plus(@Term long left, @Term long right) {
    throw notWoven("plus");
  }

  /**
   * Returns the difference: an integer if both numbers are, and otherwise a double.
   *
   * @throws ArithmeticException on integer overflow
   */
  public static @Term long minus(@Term long left, @Term long right) {
    throw notWoven("minus");
  }

  /**
   * Returns the product: an integer if both numbers are, and otherwise a double.
   *
   * @throws ArithmeticException on integer overflow
   */
  public static @Term long times(@Term long left, @Term long right) {
    throw notWoven("times");
  }

  /** Compares two numbers by their exact values. */
  public static boolean lessThan(@Term long left, @Term long right) {
    throw notWoven("lessThan");
  }

  /**
   * Returns the term for one S-expression.
   *
   * @throws TermSyntaxException with the line and column of the fault
   */
  public static @Term long read(String text) {
    throw notWoven("read");
  }

  /**
   * Returns the term as an S-expression that {@link #read} accepts. A term with a cycle is written
   * with {@code #1=} labels. A hash table, a file or a Java object is shown as {@code #<...>},
   * which cannot be read. See also {@link TermText}.
   */
  @RawWords
  public static String print(@Term long term) {
    if (Debugger.IS_PRESENT) { // What a debugger evaluates is not woven.
      return TermDebug.show(term);
    }
    throw notWoven("print");
  }
}
