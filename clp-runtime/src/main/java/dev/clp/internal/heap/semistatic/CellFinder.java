package dev.clp.internal.heap.semistatic;

import static dev.clp.internal.heap.semistatic.CellChunks.CHUNK_CELLS;
import static dev.clp.internal.heap.semistatic.CellChunks.GROUP_CELLS;

import dev.clp.internal.heap.stats.ScanStatistics;
import dev.clp.internal.word.Words;

/**
 * Finds a garbage cell for each semi-static allocation by scanning on from the last one, which
 * takes the place of a sweep.
 *
 * <p>A long run of live cells would make one scan long. So a scan stops after about a thousand
 * cells and takes a cell from the cache list (section 5 of the paper) instead. The paper would fill
 * that list by a second scan; here it is skimmed from the first, whenever it is shorter than two
 * laps of stopped scans could need. Its cells are live, and the marker treats its head as a root.
 */
final class CellFinder {
  static final int NONE = -1;

  private static final int SCAN_LIMIT = 1000 - GROUP_CELLS;

  private final SemiStaticArea area;
  private final CellChunks chunks;
  private final boolean hasCacheList;
  final ScanStatistics statistics = new ScanStatistics();

  private int cursor;
  private int scannedCells;
  private long cacheList = Words.NIL;
  private int cachedCells;

  CellFinder(SemiStaticArea area, CellChunks chunks, boolean hasCacheList) {
    this.area = area;
    this.chunks = chunks;
    this.hasCacheList = hasCacheList;
  }

  int cachedCells() {
    return cachedCells;
  }

  long cacheList() {
    return cacheList;
  }

  /**
   * Lets the cached cells become garbage; they lie all over the area and keep it from shrinking.
   */
  void dropCacheList() {
    cacheList = Words.NIL;
    cachedCells = 0;
  }

  /** Returns a cell, marked in use, or {@link #NONE} if the area has run dry. */
  int take() {
    scannedCells = 0;
    int cell = scan(cachedCells > 0 ? SCAN_LIMIT : Integer.MAX_VALUE);
    if (cell == NONE && cachedCells > 0 && area.freeCells() > 0) {
      cell = takeCached();
    } else if (cell != NONE && hasCacheList && cachedCells < 2 * chunks.presentCount() + 8) {
      addToCache(area.freeCells() > 1 ? scan(SCAN_LIMIT) : NONE);
    }
    if (cell != NONE) {
      statistics.note(scannedCells);
    }
    return cell;
  }

  private int scan(int limit) {
    boolean marking = area.marker().isMarking();
    while (scannedCells < limit && area.freeCells() > 0) {
      int chunk = cursor / CHUNK_CELLS;
      if (!chunks.isPresent(chunk) && !area.tryAddChunk(chunk)) {
        cursor = chunk < chunks.end() ? (chunk + 1) * CHUNK_CELLS : 0;
        scannedCells += chunk < chunks.end() ? GROUP_CELLS : 0;
        continue;
      }
      long garbage = chunks.garbageFrom(cursor, marking);
      int skipped =
          garbage == 0 ? GROUP_CELLS - cursor % GROUP_CELLS : Long.numberOfTrailingZeros(garbage);
      cursor += skipped;
      scannedCells += skipped;
      if (garbage != 0) {
        // A cell that is in use must be sound, even if its allocation then fails.
        area.fill(cursor, Words.NIL, Words.NIL);
        area.noteTaken();
        chunks.markInUse(cursor);
        return cursor++;
      }
    }
    return NONE;
  }

  private void addToCache(int cell) {
    if (cell != NONE) {
      cacheList = area.fill(cell, Words.NIL, cacheList);
      cachedCells++;
    }
  }

  /** Unlinking a cell deletes a reference, so it goes through the barrier like any store. */
  private int takeCached() {
    long cell = cacheList;
    long rest = area.load(cell, 1);
    area.marker().shade(rest);
    area.marker().keepUnscanned(cell);
    cacheList = rest;
    cachedCells--;
    return CellChunks.cellOf(cell);
  }
}
