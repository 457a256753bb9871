package dev.clp.internal.heap.policy;

import dev.clp.HeapPolicy;
import dev.clp.internal.word.Words;

/**
 * Plans how far the semi-static area may fill before it has run dry, and so when a cycle is due and
 * how much each step of it marks. The area adds chunks up to the plan only as its scan gets to
 * them.
 */
public final class SemiStaticSizer {
  // The unit in which the area grows and shrinks.
  public static final int CHUNK_SHIFT = 10;
  public static final int CHUNK_CELLS = 1 << CHUNK_SHIFT;
  public static final long CHUNK_BYTES = (long) CHUNK_CELLS * Words.PAIR_WORDS * Long.BYTES;

  private static final int FIRST_CELLS = 16 * CHUNK_CELLS;
  private static final int MAX_CELLS = (1 << 30) - CHUNK_CELLS;

  /** The room for bodies that goes with each cell of an area of fixed size. */
  private static final int BODY_WORDS_PER_CELL = 8;

  /** After a cycle, the area is planned at this many times its live data. */
  private static final double GROWTH = 1.6;

  private final HeapState state;
  private final HeapPolicy settings;
  private final AreaSizer sizer;

  private final double markThreshold;

  private int cells;

  /** Bodies are not counted among the cells, so their growth asks for a cycle by itself. */
  private long bodyWordsDue;

  SemiStaticSizer(HeapState state, HeapPolicy settings, AreaSizer sizer) {
    this.state = state;
    this.settings = settings;
    this.sizer = sizer;
    this.markThreshold = settings.markThreshold();
  }

  public int plannedCells() {
    return cells;
  }

  public boolean isLowOnCells(int usedCells) {
    return cells - usedCells <= markThreshold * cells;
  }

  public boolean isCycleDue(int usedCells, long bodyWords) {
    return isLowOnCells(usedCells) || bodyWords > bodyWordsDue;
  }

  /** Whether so many cells are too few to be worth a cycle, which would then run all the time. */
  public boolean isNegligible(int cellCount) {
    return cellCount <= cells / 128;
  }

  /** Whether an area with so many cells should give empty chunks back. */
  public boolean isOversized(int presentCells) {
    return presentCells - cells > cells / 4;
  }

  /**
   * Plans anew, at first and after each marking. Marking reads the dynamic area too, so a large one
   * must not be read too often.
   */
  public void renew(int liveCells, int usedCells, int presentCells, long bodyWords) {
    long leastCells =
        Math.min(FIRST_CELLS, settings.maxBytes() / 16 / CHUNK_BYTES * CHUNK_CELLS + 1);
    long wanted =
        settings.semiStaticCells() > 0
            ? Math.max(settings.semiStaticCells(), cells)
            : Math.max(
                leastCells,
                Math.max((long) (GROWTH * liveCells), usedCells * 4L / 3) + state.top / 8);
    long affordable = presentCells / CHUNK_CELLS + sizer.freeBytes() * 7 / 8 / CHUNK_BYTES;
    long chunkCount = Math.min((wanted + CHUNK_CELLS - 1) / CHUNK_CELLS, affordable);
    cells = (int) Math.min(chunkCount * CHUNK_CELLS, MAX_CELLS);

    long growth =
        Math.max(
            (long) BODY_WORDS_PER_CELL * Math.max(FIRST_CELLS / 4, settings.semiStaticCells()),
            (long) ((GROWTH - 1) * (bodyWords + liveCells)) + state.top / 4);
    bodyWordsDue = bodyWords + Math.min(growth, sizer.freeBytes() / Long.BYTES / 4);
  }

  /** For an area that has run dry. */
  public void extendByAChunk(int usedCells) {
    int wholeChunks = Math.max(cells, usedCells) / CHUNK_CELLS;
    cells = Math.min((wholeChunks + 1) * CHUNK_CELLS, MAX_CELLS);
  }

  /** For a heap that cannot afford what was planned. */
  public void shrinkTo(int presentCells) {
    cells = presentCells;
  }
}
