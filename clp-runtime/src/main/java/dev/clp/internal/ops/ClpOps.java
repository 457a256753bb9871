package dev.clp.internal.ops;

import dev.clp.ConsKind;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Copier;
import dev.clp.internal.term.Doubles;
import dev.clp.internal.term.Equality;
import dev.clp.internal.term.Strings;
import dev.clp.internal.text.Printer;
import dev.clp.internal.text.TermReader;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;

/**
 * What the weaver puts in place of calls to {@link dev.clp.Clp}: the same operations, with the heap
 * as a last parameter where they need it. None collects, and none runs the user's code.
 */
public final class ClpOps {
  private ClpOps() {}

  @Allocates
  public static long cons(long car, long cdr, Memory memory) {
    return memory.cons(car, cdr);
  }

  @MayCopy
  public static long cons(long car, long cdr, ConsKind kind, Memory memory) {
    return Copier.cons(car, cdr, kind, memory);
  }

  /** For {@code cons(first, cons(second, rest))}. */
  public static long conses(long first, long second, long rest, Memory memory) {
    return memory.cons(first, second, rest);
  }

  public static long conses(long first, long second, long third, long rest, Memory memory) {
    return memory.cons(first, second, third, rest);
  }

  public static long car(long cons, Memory memory) {
    return (int) (cons >>> Words.PREFIX_SHIFT) == memory.dynamicCons
        ? memory.words[(int) cons]
        : Reads.carOfOther(cons, memory);
  }

  public static long cdr(long cons, Memory memory) {
    return (int) (cons >>> Words.PREFIX_SHIFT) == memory.dynamicCons
        ? memory.words[(int) cons + 1]
        : Reads.cdrOfOther(cons, memory);
  }

  @MayCopy
  public static void setCar(long cons, long value, Memory memory) {
    storeInCons("setCar", cons, 0, value, memory);
  }

  @MayCopy
  public static void setCdr(long cons, long value, Memory memory) {
    storeInCons("setCdr", cons, 1, value, memory);
  }

  @MayCopy
  public static long copy(long term, ConsKind kind, Memory memory) {
    return Copier.copy(term, kind, memory);
  }

  public static ConsKind kindOf(long term, Memory memory) {
    if (!Words.isPointer(term) || Words.isStatic(term)) {
      return ConsKind.STATIC;
    }
    memory.requireUsable(term);
    if (!Words.isShortLived(term)) {
      return ConsKind.SEMI_STATIC;
    }
    return Words.pointsInto(term, memory.area()) ? ConsKind.DYNAMIC : ConsKind.TEMPORARY;
  }

  @Allocates
  public static long list(long[] elements, Memory memory) {
    long list = Words.NIL;
    for (int index = elements.length - 1; index >= 0; index--) {
      list = memory.cons(elements[index], list);
    }
    return list;
  }

  public static boolean isNil(long term) {
    return term == Words.NIL;
  }

  public static boolean isCons(long term) {
    return (int) (term >> Words.SHAPE_SHIFT) == Words.CONS_SHAPE;
  }

  public static boolean isSymbol(long term) {
    return Words.isSymbol(term);
  }

  public static boolean isInteger(long term) {
    return Words.isInteger(term);
  }

  public static boolean isReal(long term, Memory memory) {
    return Doubles.isReal(term, memory);
  }

  public static boolean isString(long term, Memory memory) {
    return Strings.isString(term, memory);
  }

  public static boolean equal(long first, long second, Memory memory) {
    return Equality.equal(first, second, memory);
  }

  public static long symbol(String name) {
    return Symbols.intern(name);
  }

  @Allocates
  public static long string(String text, Memory memory) {
    return Strings.make(text, memory);
  }

  public static long integer(long value) {
    if (!Words.isInteger(value)) {
      throw Faults.overflow(Long.toString(value));
    }
    return value;
  }

  @MayBoxReal
  public static long real(double value, Memory memory) {
    return Arithmetic.real(value, memory);
  }

  public static int intValue(long integer, Memory memory) {
    int value = (int) integer;
    if (value != integer) {
      throw notInt(integer, memory);
    }
    return value;
  }

  public static long longValue(long integer, Memory memory) {
    if (!Words.isInteger(integer)) {
      throw Faults.wrongType("longValue", "an integer", integer, memory);
    }
    return integer;
  }

  public static double doubleValue(long number, Memory memory) {
    return Arithmetic.toDouble("doubleValue", number, memory);
  }

  public static String text(long term, Memory memory) {
    if (Words.isSymbol(term)) {
      return Symbols.name(term);
    }
    if (!Strings.isString(term, memory)) {
      throw Faults.wrongType("text", "a string or a symbol", term, memory);
    }
    return Strings.read(term, memory);
  }

  @MayBoxReal
  public static long plus(long left, long right, Memory memory) {
    long sum = left + right;
    return areSmall(left, right) || (Words.areIntegers(left, right) && Words.isInteger(sum))
        ? sum
        : Arithmetic.plus(left, right, memory);
  }

  @MayBoxReal
  public static long minus(long left, long right, Memory memory) {
    long difference = left - right;
    return areSmall(left, right) || (Words.areIntegers(left, right) && Words.isInteger(difference))
        ? difference
        : Arithmetic.minus(left, right, memory);
  }

  @MayBoxReal
  public static long times(long left, long right, Memory memory) {
    long product = left * right;
    boolean exact = Math.multiplyHigh(left, right) == product >> 63;
    return exact && Words.areIntegers(left, right) && Words.isInteger(product)
        ? product
        : Arithmetic.times(left, right, memory);
  }

  public static boolean lessThan(long left, long right, Memory memory) {
    if (areSmall(left, right) || Words.areIntegers(left, right)) {
      return left < right;
    }
    return Arithmetic.lessThan(left, right, memory);
  }

  @Allocates
  public static long read(String text, Memory memory) {
    return TermReader.read(text, memory);
  }

  public static String print(long term, Memory memory) {
    return Printer.print(term, memory);
  }

  /**
   * For recursion that the weaver has turned into a loop: hangs {@code rest} on the last cell of
   * the list so far, which is 0 before there is one, and returns the list's head.
   */
  public static long extend(long rest, long head, long last, Memory memory) {
    if (last == 0) {
      return rest;
    }
    memory.storeAt((int) last + 1, rest);
    return head;
  }

  /** As {@link #extend}, in a function that never collects, whose cells need no barrier. */
  public static long extendYoung(long rest, long head, long last, Memory memory) {
    if (last == 0) {
      return rest;
    }
    memory.initialize(last, 1, rest);
    return head;
  }

  /** Changes a part of a cons or a vector of any kind. */
  @OutOfLine
  static void store(long compound, int offset, long value, Memory memory) {
    if (Words.pointsInto(compound, memory.semiStatic().area())) {
      memory.semiStatic().store(compound, offset, Copier.forSemiStatic(value, memory));
    } else {
      memory.store(compound, offset, value);
    }
  }

  private static void storeInCons(
      String operation, long cons, int offset, long value, Memory memory) {
    if (memory.isDynamicCons(cons)) {
      memory.storeAt(Words.address(cons) + offset, value);
    } else {
      store(requireCons(operation, cons, memory), offset, value, memory);
    }
  }

  private static boolean areSmall(long left, long right) {
    return (int) left == left && (int) right == right;
  }

  private static long requireCons(String operation, long term, Memory memory) {
    if (!Words.isCons(term)) {
      throw Faults.notCons(operation, term, memory);
    }
    return term;
  }

  private static RuntimeException notInt(long term, Memory memory) {
    return Words.isInteger(term)
        ? new ArithmeticException(term + " does not fit an int. Use longValue.")
        : Faults.wrongType("intValue", "an integer", term, memory);
  }
}
