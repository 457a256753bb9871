package dev.clp.benchmarks.apps.poly.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.list;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import java.math.BigInteger;

/** Expands (1 + x) to the power of 300, SIZE times, with wrapped BigInteger coefficients. */
@ListFunction
public class PolyClp {
  private static final int POWER = 300;

  public static void main(String[] args) {
    long sum = 0;
    for (int round = Integer.parseInt(args[0]); round > 0; round--) {
      long polynomial = list(BigNumbers.of(BigInteger.ONE));
      for (int degree = 0; degree < POWER; degree++) {
        polynomial = timesOnePlusX(BigNumbers.of(BigInteger.ZERO), polynomial);
      }
      sum += BigNumbers.value(Lists.nth(polynomial, POWER / 2)).hashCode();
    }
    System.out.println(sum);
  }

  static @Term long timesOnePlusX(@Term long previous, @Term long rest) {
    return isNil(rest)
        ? cons(previous, NIL)
        : cons(BigNumbers.add(previous, car(rest)), timesOnePlusX(car(rest), cdr(rest)));
  }
}
