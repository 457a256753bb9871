package dev.clp.internal.heap.semistatic;

import static dev.clp.internal.heap.semistatic.CellChunks.CHUNK_CELLS;
import static dev.clp.internal.heap.semistatic.CellChunks.GROUP_CELLS;

import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

/** The semi-static area's part of the heap's verifier. */
public record SemiStaticVerifier(SemiStaticArea area) {

  /** The exception for a fault in any area, given that area's bits. */
  public static IllegalStateException fault(long area, String what) {
    return new IllegalStateException(
        "The clp heap " + Words.heapId(area) + " is damaged: " + what + ".");
  }

  /** Whether a semi-static pointer leads to a cell that is not garbage and has its shape. */
  public boolean isSound(long pointer) {
    if (area.isGarbage(pointer)) {
      return false;
    }
    long first = area.loadFromCell(pointer, 0);
    return Words.isTermBlock(pointer) == Words.isTermHeader(first)
        && Words.isByteBlock(pointer) == Words.isByteHeader(first);
  }

  public void verify() {
    int usedCells = 0;
    for (int first = 0; first < area.chunks.end() * CHUNK_CELLS; first += GROUP_CELLS) {
      if (area.chunks.isPresent(first / CHUNK_CELLS)) {
        long used = ~area.chunks.garbageFrom(first, area.isMarking());
        usedCells += Long.bitCount(used);
        checkGroup(first, first == area.claim.firstCell() ? used & ~area.claim.cells() : used);
      }
    }
    if (usedCells > area.usedCells()) {
      throw fault(area.area(), "more semi-static cells are in use than were counted");
    }
  }

  private void checkGroup(int firstCell, long usedCells) {
    for (long rest = usedCells; rest != 0; ) {
      int cell = firstCell + Long.numberOfTrailingZeros(rest);
      long first = area.chunks.load(cell * Words.PAIR_WORDS);
      boolean isInline = Layout.isHeader(first) && !Words.isDetached(first);
      int cells = isInline ? SemiStaticArea.cellsFor(Layout.blockWords(first)) : 1;
      long run = ((1L << cells) - 1) << cell;
      if (Long.bitCount(rest & run) != cells) {
        throw fault(area.area(), "the block at semi-static cell " + cell + " has lost a cell");
      }
      checkCell(cell);
      rest &= ~run;
    }
  }

  /** An unknown cell may be dead, and is then not checked. */
  private void checkCell(int cell) {
    int address = cell * Words.PAIR_WORDS;
    long first = area.chunks.load(address);
    if (area.isMarking() && area.chunks.isUnknown(cell)) {
      return;
    }
    if (Words.isTermHeader(first)) {
      long block = Words.blockPointer(first, area.area(), address);
      for (int offset = 1; offset < Layout.blockWords(first); offset++) {
        checkWord(cell, area.load(block, offset));
      }
    } else if (!Words.isByteHeader(first)) {
      checkWord(cell, first);
      checkWord(cell, area.chunks.load(address + 1));
    }
  }

  private void checkWord(int cell, long word) {
    if (Words.isPointer(word) && Words.isShortLived(word)) {
      throw fault(area.area(), "semi-static cell " + cell + " points to a short-lived one");
    }
    if (Layout.isHeader(word) || (Words.pointsInto(word, area.area()) && !isSound(word))) {
      throw fault(area.area(), "semi-static cell " + cell + " points to no live object");
    }
  }
}
