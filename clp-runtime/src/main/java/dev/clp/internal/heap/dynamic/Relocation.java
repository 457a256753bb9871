package dev.clp.internal.heap.dynamic;

import dev.clp.internal.word.Forwarding;

/** A way to move a region's marked cells to its bottom, and to tell afterwards where they went. */
interface Relocation extends Forwarding {
  /** Moves the cells from {@code base} up and forwards the pointers among them. */
  void relocate(int base, int liveWords);
}
