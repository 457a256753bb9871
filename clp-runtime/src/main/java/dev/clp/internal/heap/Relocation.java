package dev.clp.internal.heap;

/** A way to move a region's marked cells to its bottom, and to tell afterwards where they went. */
interface Relocation {
  /** Moves the cells from {@code base} up and forwards the pointers among them. */
  void relocate(int base, int liveWords);

  /** The word as it must now read: unchanged unless it points to a cell that was moved. */
  long forward(long word);
}
