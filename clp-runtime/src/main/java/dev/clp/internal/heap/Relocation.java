package dev.clp.internal.heap;

/** Where a collection has put the cells it kept. */
interface Relocation {
  /** The word as it must now read: unchanged unless it points to a cell that was moved. */
  long forward(long word);
}
