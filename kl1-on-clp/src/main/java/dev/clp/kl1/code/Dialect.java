package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Notation;
import dev.clp.kl1.syntax.Operators;

/** Whose KL1 a program is written in. */
public enum Dialect {
  KLIC,
  PDSS;

  public Notation notation() {
    return this == PDSS ? Notation.PDSS : Notation.KLIC;
  }

  /** A new table of the dialect's operators. */
  public Operators operators() {
    return this == PDSS ? Operators.pdss() : Operators.klic();
  }

  public Dialect other() {
    return this == PDSS ? KLIC : PDSS;
  }
}
