package dev.clp.kl1;

import dev.clp.kl1.code.Dialect;

/** The dialects of KL1 that a {@link Kl1Program} may be written in. */
public enum Kl1Dialect {
  /** That of KLIC 3.014. */
  KLIC,

  /**
   * That of PDSS 2.52, in which a functor is a vector that begins with its name, and numbers have
   * 32 bits. A functor from Java arrives as such a vector, and comes back as one.
   */
  PDSS;

  Dialect internal() {
    return Dialect.valueOf(name());
  }
}
