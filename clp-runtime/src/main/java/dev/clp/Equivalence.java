package dev.clp;

/** Common Lisp's three tests of sameness, from the strictest. The library's default is EQL. */
public enum Equivalence {
  /** The same word, as by {@code ==}: the same integer, symbol or cell. */
  EQ,

  /** As {@link Terms#eql}: also doubles of one value, and references to one Java object. */
  EQL,

  /** As {@link Clp#equal}: also strings, conses and vectors with equal contents. */
  EQUAL
}
