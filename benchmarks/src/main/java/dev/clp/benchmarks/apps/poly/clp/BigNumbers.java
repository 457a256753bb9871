package dev.clp.benchmarks.apps.poly.clp;

import static dev.clp.Clp.integer;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.longValue;

import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Term;
import java.math.BigInteger;

/** Integers of any size. One that is too large for a term is a wrapped BigInteger. */
@ListFunction
final class BigNumbers {
  static BigInteger value(@Term long number) {
    return isInteger(number)
        ? BigInteger.valueOf(longValue(number))
        : JavaValues.unwrap(number, BigInteger.class);
  }

  static @Term long of(BigInteger value) {
    return value.bitLength() < 63 ? integer(value.longValue()) : JavaValues.wrap(value);
  }

  static @Term long add(@Term long a, @Term long b) {
    return of(value(a).add(value(b)));
  }
}
