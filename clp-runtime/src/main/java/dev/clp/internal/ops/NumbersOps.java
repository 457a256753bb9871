package dev.clp.internal.ops;

import static dev.clp.internal.ops.Arithmetic.difference;
import static dev.clp.internal.ops.Arithmetic.real;
import static dev.clp.internal.ops.Arithmetic.toDouble;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Numbers}. */
public final class NumbersOps {
  private NumbersOps() {}

  @MayBoxReal
  public static long divide(long dividend, long divisor, Memory memory) {
    if (isIntegerDivision("Numbers.divide", dividend, divisor) && dividend % divisor == 0) {
      return ClpOps.integer(dividend / divisor);
    }
    return real(ratio("Numbers.divide", dividend, divisor, memory), memory);
  }

  public static long quotient(long dividend, long divisor, Memory memory) {
    if (isIntegerDivision("Numbers.quotient", dividend, divisor)) {
      return ClpOps.integer(dividend / divisor);
    }
    return toInteger("Numbers.quotient", ratio("Numbers.quotient", dividend, divisor, memory));
  }

  public static long floorQuotient(long dividend, long divisor, Memory memory) {
    if (isIntegerDivision("Numbers.floorQuotient", dividend, divisor)) {
      return ClpOps.integer(Math.floorDiv(dividend, divisor));
    }
    return toInteger(
        "Numbers.floorQuotient",
        Math.floor(ratio("Numbers.floorQuotient", dividend, divisor, memory)));
  }

  @MayBoxReal
  public static long remainder(long dividend, long divisor, Memory memory) {
    if (isIntegerDivision("Numbers.remainder", dividend, divisor)) {
      return dividend % divisor;
    }
    return real(
        toDouble("Numbers.remainder", dividend, memory)
            % toDouble("Numbers.remainder", divisor, memory),
        memory);
  }

  @MayBoxReal
  public static long modulo(long dividend, long divisor, Memory memory) {
    if (isIntegerDivision("Numbers.modulo", dividend, divisor)) {
      return Math.floorMod(dividend, divisor);
    }
    double modulus = toDouble("Numbers.modulo", divisor, memory);
    double remainder = toDouble("Numbers.modulo", dividend, memory) % modulus;
    boolean wrongSign = remainder != 0 && (remainder < 0) != (modulus < 0);
    return real(wrongSign ? remainder + modulus : remainder, memory);
  }

  @MayBoxReal
  public static long negate(long number, Memory memory) {
    return Words.isInteger(number)
        ? ClpOps.integer(-number)
        : real(-toDouble("Numbers.negate", number, memory), memory);
  }

  @MayBoxReal
  public static long abs(long number, Memory memory) {
    return Words.isInteger(number)
        ? ClpOps.integer(Math.abs(number))
        : real(Math.abs(toDouble("Numbers.abs", number, memory)), memory);
  }

  public static long min(long left, long right, Memory memory) {
    return difference("Numbers.min", left, right, memory) > 0 ? right : left;
  }

  public static long max(long left, long right, Memory memory) {
    return difference("Numbers.max", left, right, memory) < 0 ? right : left;
  }

  public static long gcd(long left, long right, Memory memory) {
    long divisor = requireInteger("Numbers.gcd", left, memory);
    for (long rest = requireInteger("Numbers.gcd", right, memory); rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return ClpOps.integer(Math.abs(divisor));
  }

  public static long lcm(long left, long right, Memory memory) {
    requireInteger("Numbers.lcm", left, memory);
    requireInteger("Numbers.lcm", right, memory);
    return left == 0 || right == 0
        ? 0
        : abs(ClpOps.times(left / gcd(left, right, memory), right, memory), memory);
  }

  @MayBoxReal
  public static long power(long base, long exponent, Memory memory) {
    if (Words.areIntegers(base, exponent) && exponent >= 0) {
      return integerPower(base, exponent);
    }
    return real(
        Math.pow(
            toDouble("Numbers.power", base, memory), toDouble("Numbers.power", exponent, memory)),
        memory);
  }

  @MayBoxReal
  public static long sqrt(long number, Memory memory) {
    return real(Math.sqrt(toDouble("Numbers.sqrt", number, memory)), memory);
  }

  public static long floor(long number, Memory memory) {
    return Words.isInteger(number)
        ? number
        : toInteger("Numbers.floor", Math.floor(toDouble("Numbers.floor", number, memory)));
  }

  public static long ceiling(long number, Memory memory) {
    return Words.isInteger(number)
        ? number
        : toInteger("Numbers.ceiling", Math.ceil(toDouble("Numbers.ceiling", number, memory)));
  }

  public static long round(long number, Memory memory) {
    return Words.isInteger(number)
        ? number
        : toInteger("Numbers.round", Math.rint(toDouble("Numbers.round", number, memory)));
  }

  public static long truncate(long number, Memory memory) {
    return Words.isInteger(number)
        ? number
        : toInteger("Numbers.truncate", toDouble("Numbers.truncate", number, memory));
  }

  @Allocates
  public static long sum(long numbers, Memory memory) {
    long sum = 0;
    for (ListWalk walk = new ListWalk("Numbers.sum", numbers, memory); walk.advance(); ) {
      sum = ClpOps.plus(sum, walk.element(), memory);
    }
    return sum;
  }

  @Allocates
  public static long product(long numbers, Memory memory) {
    long product = 1;
    for (ListWalk walk = new ListWalk("Numbers.product", numbers, memory); walk.advance(); ) {
      product = ClpOps.times(product, walk.element(), memory);
    }
    return product;
  }

  public static boolean sameValue(long left, long right, Memory memory) {
    return difference("Numbers.sameValue", left, right, memory) == 0;
  }

  public static boolean greaterThan(long left, long right, Memory memory) {
    return difference("Numbers.greaterThan", left, right, memory) > 0;
  }

  public static boolean lessOrEqual(long left, long right, Memory memory) {
    return difference("Numbers.lessOrEqual", left, right, memory) <= 0;
  }

  public static boolean greaterOrEqual(long left, long right, Memory memory) {
    return difference("Numbers.greaterOrEqual", left, right, memory) >= 0;
  }

  public static boolean isZero(long number, Memory memory) {
    return toDouble("Numbers.isZero", number, memory) == 0;
  }

  public static boolean isPositive(long number, Memory memory) {
    return toDouble("Numbers.isPositive", number, memory) > 0;
  }

  public static boolean isNegative(long number, Memory memory) {
    return toDouble("Numbers.isNegative", number, memory) < 0;
  }

  public static boolean isEven(long integer, Memory memory) {
    return (requireInteger("Numbers.isEven", integer, memory) & 1) == 0;
  }

  public static boolean isOdd(long integer, Memory memory) {
    return (requireInteger("Numbers.isOdd", integer, memory) & 1) != 0;
  }

  private static double ratio(String operation, long dividend, long divisor, Memory memory) {
    return toDouble(operation, dividend, memory) / toDouble(operation, divisor, memory);
  }

  private static long integerPower(long base, long exponent) {
    if (Math.abs(base) <= 1) {
      return exponent == 0 || (base == -1 && exponent % 2 == 0) ? 1 : base;
    }
    // Any other base overflows within 63 steps.
    long power = 1;
    for (long left = exponent; left > 0; left--) {
      long next = power * base;
      if (Math.multiplyHigh(power, base) != next >> 63 || !Words.isInteger(next)) {
        throw Faults.overflow(base + " to the power " + exponent);
      }
      power = next;
    }
    return power;
  }

  /** Whether both terms are integers, in which case the divisor must not be 0. */
  private static boolean isIntegerDivision(String operation, long dividend, long divisor) {
    if (divisor == 0 && Words.isInteger(dividend)) {
      throw new ArithmeticException(operation + " cannot divide " + dividend + " by zero.");
    }
    return Words.areIntegers(dividend, divisor);
  }

  private static long toInteger(String operation, double value) {
    if (Double.isNaN(value) || !Words.isInteger((long) value)) {
      throw new ArithmeticException(
          operation + ": " + value + " has no integer from -2^62 to 2^62 - 1.");
    }
    return (long) value;
  }

  private static long requireInteger(String operation, long term, Memory memory) {
    if (!Words.isInteger(term)) {
      throw Faults.wrongType(operation, "an integer", term, memory);
    }
    return term;
  }
}
