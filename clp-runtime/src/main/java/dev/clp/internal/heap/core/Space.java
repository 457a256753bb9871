package dev.clp.internal.heap.core;

/**
 * A place where cells of one kind are made. No operation here moves a cell, and none checks that
 * what it is given may be stored in that kind.
 */
public interface Space {
  long cons(long car, long cdr);

  /** Makes a block with this header and zeros after it. */
  long block(long header);

  /** Fills a word of an object made since the last collection point, so needs no barrier. */
  void initialize(long pointer, int offset, long word);
}
