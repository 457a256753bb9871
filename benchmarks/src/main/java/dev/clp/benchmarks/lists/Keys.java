package dev.clp.benchmarks.lists;

/** The arithmetic that all versions of the programs share, those in Lisp too. */
final class Keys {
  static final int FIRST = 42;

  private Keys() {}

  /** The next of a pseudo-random sequence that visits every non-negative int once. */
  static int next(int key) {
    return (key * 1_103_515_245 + 12_345) & Integer.MAX_VALUE;
  }

  /** Adds a value to a checksum that depends on the order. */
  static int mix(int checksum, int value) {
    return (checksum * 31 + value) & Integer.MAX_VALUE;
  }
}
