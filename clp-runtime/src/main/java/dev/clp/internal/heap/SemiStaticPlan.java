package dev.clp.internal.heap;

import static dev.clp.internal.heap.CellChunks.CHUNK_BYTES;
import static dev.clp.internal.heap.CellChunks.CHUNK_CELLS;

import dev.clp.HeapPolicy;

/**
 * How far the semi-static area may fill before it has run dry, and so when a cycle is due. Chunks
 * are added only as the scan gets to them.
 */
final class SemiStaticPlan {
  private static final int FIRST_CELLS = 16 * CHUNK_CELLS;
  private static final int MAX_CELLS = (1 << 30) - CHUNK_CELLS;

  /** The room for bodies that goes with each cell of an area of fixed size. */
  private static final int BODY_WORDS_PER_CELL = 8;

  /** After a cycle, the area is planned at this many times its live data. */
  private static final double GROWTH = 1.6;

  private final Memory memory;
  private final HeapPolicy policy;
  private final CellChunks chunks;
  private final BodySpace bodies;

  private int cells;

  /** Bodies are not counted among the cells, so their growth asks for a cycle by itself. */
  private long bodyWordsDue;

  SemiStaticPlan(Memory memory, CellChunks chunks, BodySpace bodies) {
    this.memory = memory;
    this.policy = memory.policy;
    this.chunks = chunks;
    this.bodies = bodies;
  }

  int cells() {
    return cells;
  }

  boolean isLowOnCells(int usedCells) {
    return cells - usedCells <= policy.markThreshold() * cells;
  }

  boolean isCycleDue(int usedCells) {
    return isLowOnCells(usedCells) || bodies.usedWords() > bodyWordsDue;
  }

  /** Marking reads the dynamic area too, so a large one must not be read too often. */
  void renew(int liveCells, int usedCells) {
    long leastCells = Math.min(FIRST_CELLS, policy.maxBytes() / 16 / CHUNK_BYTES * CHUNK_CELLS + 1);
    long wanted =
        policy.semiStaticCells() > 0
            ? Math.max(policy.semiStaticCells(), cells)
            : Math.max(
                leastCells,
                Math.max((long) (GROWTH * liveCells), usedCells * 4L / 3) + memory.top / 8);
    long affordable = chunks.presentCount() + memory.sizer.freeBytes() * 7 / 8 / CHUNK_BYTES;
    long chunkCount = Math.min((wanted + CHUNK_CELLS - 1) / CHUNK_CELLS, affordable);
    cells = (int) Math.min(chunkCount * CHUNK_CELLS, MAX_CELLS);

    long bodyWords = bodies.usedWords();
    long growth =
        Math.max(
            (long) BODY_WORDS_PER_CELL * Math.max(FIRST_CELLS / 4, policy.semiStaticCells()),
            (long) ((GROWTH - 1) * (bodyWords + liveCells)) + memory.top / 4);
    bodyWordsDue = bodyWords + Math.min(growth, memory.sizer.freeBytes() / Long.BYTES / 4);
  }

  /** For an area that has run dry. */
  void extendByAChunk(int usedCells) {
    int wholeChunks = Math.max(cells, usedCells) / CHUNK_CELLS;
    cells = Math.min((wholeChunks + 1) * CHUNK_CELLS, MAX_CELLS);
  }

  boolean hasRoomForAChunk() {
    return presentCells() < cells;
  }

  /** For a heap that cannot afford what was planned. */
  void shrinkToPresent() {
    cells = presentCells();
  }

  private int presentCells() {
    return chunks.presentCount() * CHUNK_CELLS;
  }
}
