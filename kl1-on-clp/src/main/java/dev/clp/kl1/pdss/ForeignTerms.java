package dev.clp.kl1.pdss;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.Dialect.Trait;
import dev.clp.kl1.code.IntegerOperation.Width;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.syntax.Functors;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Notation;
import dev.clp.kl1.syntax.TermFold;

/** Fits the terms that Java gives a PDSS program to that dialect's data. */
public final class ForeignTerms {
  private ForeignTerms() {}

  /**
   * The term as a dialect has it: perhaps with vectors for functors, and with numbers of 32 bits.
   *
   * @throws ProgramFailure if a number is too large
   */
  public static Node fit(Node term, Dialect dialect) {
    Node shaped = dialect.has(Trait.FUNCTORS) ? term : Functors.asVectors(term);
    return dialect.integers() == Width.BITS_32
        ? TermFold.rewrite(shaped, node -> true, ForeignTerms::fitNumber)
        : shaped;
  }

  private static Node fitNumber(Node node) {
    if (node instanceof Node.Int integer && !Notation.PDSS.hasInteger(integer.value())) {
      throw tooLarge(integer.value());
    } else if (node instanceof Node.Real real) {
      double single = Notation.PDSS.nearestFloat(real.value());
      if (!Double.isFinite(single)) {
        throw tooLarge(real.value());
      }
      return new Node.Real(node.position(), single);
    }
    return node;
  }

  private static ProgramFailure tooLarge(Number number) {
    return new ProgramFailure(number + " does not fit the 32 bits of a number in the PDSS dialect");
  }
}
