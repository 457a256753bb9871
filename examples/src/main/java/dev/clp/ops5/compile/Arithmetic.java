package dev.clp.ops5.compile;

import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.isReal;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.lessThan;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.real;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operators of {@code compute}: exact on integers, and single precision on floats. */
@ListFunction
public enum Arithmetic {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("//"),
  MODULUS("\\");

  private static final Arithmetic[] ALL = values();

  /** No operator takes two integers below this magnitude out of a word. */
  private static final long SMALL = 1L << 31;

  private final String spelling;

  Arithmetic(String spelling) {
    this.spelling = spelling;
  }

  static @Nullable Arithmetic named(@Term long term) {
    for (Arithmetic operator : ALL) {
      if (isSymbol(term) && operator.spelling.equals(text(term))) {
        return operator;
      }
    }
    return null;
  }

  public static Arithmetic ofCode(@Term long code) {
    return ALL[intValue(code)];
  }

  @SuppressWarnings("EnumOrdinal") // Codes are never stored outside the process.
  int code() {
    return ordinal();
  }

  /** Orders two numbers by value. */
  static int compare(@Term long left, @Term long right) {
    if (isSymbol(left) || isSymbol(right)) {
      return Atoms.compareLarge(left, right);
    }
    if (lessThan(left, right)) {
      return -1;
    }
    return lessThan(right, left) ? 1 : 0;
  }

  public static void requireNumber(@Term long atom) {
    if (!Atoms.isNumber(atom)) {
      throw new Fault("compute needs a number, but was given " + Atoms.show(atom));
    }
  }

  public final @Term long apply(@Term long left, @Term long right) {
    if (this != DIVIDE && isSmall(left) && isSmall(right)) {
      return integer(onSmallIntegers(longValue(left), longValue(right)));
    }
    requireNumber(left);
    requireNumber(right);
    if (isReal(left) || isReal(right)) {
      return onFloats(toFloat(left), toFloat(right));
    }
    return onIntegers(Atoms.toBigInteger(left), Atoms.toBigInteger(right));
  }

  private static boolean isSmall(@Term long atom) {
    return isInteger(atom) && Math.abs(longValue(atom)) < SMALL;
  }

  private long onSmallIntegers(long left, long right) {
    checkDivisor(right == 0);
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case MODULUS -> Math.floorMod(left, right);
    };
  }

  private @Term long onIntegers(BigInteger left, BigInteger right) {
    checkDivisor(right.signum() == 0);
    if (this == DIVIDE && left.remainder(right).signum() != 0) {
      return onFloats(left.floatValue(), right.floatValue());
    }
    return Atoms.ofInteger(
        switch (this) {
          case ADD -> left.add(right);
          case SUBTRACT -> left.subtract(right);
          case MULTIPLY -> left.multiply(right);
          case DIVIDE -> left.divide(right);
          case MODULUS -> left.remainder(right).add(right).remainder(right);
        });
  }

  private @Term long onFloats(float left, float right) {
    checkDivisor(right == 0);
    float result =
        switch (this) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          case MULTIPLY -> left * right;
          case DIVIDE -> left / right;
          case MODULUS -> (float) (left - right * Math.floor((double) left / right));
        };
    if (!Float.isFinite(result)) {
      throw new Fault("the result of compute is too large for a float");
    }
    return real(result);
  }

  private void checkDivisor(boolean isZero) {
    if (isZero && (this == DIVIDE || this == MODULUS)) {
      throw new Fault("division by zero");
    }
  }

  private static float toFloat(@Term long number) {
    if (isReal(number)) {
      return (float) doubleValue(number);
    }
    return isInteger(number) ? (float) longValue(number) : Float.parseFloat(Atoms.show(number));
  }
}
