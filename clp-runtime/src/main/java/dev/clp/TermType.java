package dev.clp;

/** What a term is. {@link Terms#compare} puts different types in this order, numbers together. */
public enum TermType {
  /** An integer from -2<sup>62</sup> to 2<sup>62</sup> - 1. */
  INTEGER,
  /** A double. */
  REAL,
  /** A symbol, {@code NIL} and {@code T} included. */
  SYMBOL,
  /** A string. */
  STRING,
  /** A cons. */
  CONS,
  /** A vector; see {@link Vectors}. */
  VECTOR,
  /** A hash table; see {@link HashTables}. */
  HASH_TABLE,
  /** An open or closed file; see {@link TermFiles}. */
  FILE,
  /** A reference to a Java object; see {@link JavaValues#wrap}. */
  OBJECT
}
