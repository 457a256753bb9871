package dev.clp.benchmarks.apps.poly.plain;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Expands (1 + x) to the power of 300, SIZE times, with BigInteger coefficients. */
public class PolyPlain {
  private static final int POWER = 300;

  record Polynomial(BigInteger coefficient, @Nullable Polynomial next) {}

  @SuppressWarnings("NullAway") // There are more coefficients than are skipped.
  public static void main(String[] args) {
    long sum = 0;
    for (int round = Integer.parseInt(args[0]); round > 0; round--) {
      Polynomial polynomial = new Polynomial(BigInteger.ONE, null);
      for (int degree = 0; degree < POWER; degree++) {
        polynomial = timesOnePlusX(BigInteger.ZERO, polynomial);
      }
      for (int degree = 0; degree < POWER / 2; degree++) {
        polynomial = polynomial.next;
      }
      sum += polynomial.coefficient.hashCode();
    }
    System.out.println(sum);
  }

  static Polynomial timesOnePlusX(BigInteger previous, @Nullable Polynomial rest) {
    return rest == null
        ? new Polynomial(previous, null)
        : new Polynomial(
            previous.add(rest.coefficient), timesOnePlusX(rest.coefficient, rest.next));
  }
}
