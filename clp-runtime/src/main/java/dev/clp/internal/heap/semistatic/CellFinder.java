package dev.clp.internal.heap.semistatic;

import static dev.clp.internal.heap.semistatic.CellChunks.CHUNK_CELLS;
import static dev.clp.internal.heap.semistatic.CellChunks.GROUP_CELLS;

import dev.clp.internal.heap.stats.ScanStatistics;

/**
 * Finds garbage cells for semi-static allocation by scanning on from the last ones, which takes the
 * place of a sweep. What it finds in one group becomes the area's {@link Claim}.
 *
 * <p>A long run of live cells would make one scan long. So a scan stops after about a thousand
 * cells and takes a cell from the {@link CacheList} instead. The paper would fill that list by a
 * second scan; here it is skimmed from the first, whenever it is shorter than two laps of stopped
 * scans could need.
 */
final class CellFinder {
  private static final int SCAN_LIMIT = 1000 - GROUP_CELLS;

  private final SemiStaticArea area;
  private final CellChunks chunks;
  private final Claim claim;
  private final boolean hasCacheList;
  final CacheList cache = new CacheList();
  final ScanStatistics statistics = new ScanStatistics();

  private int cursor;

  CellFinder(SemiStaticArea area, CellChunks chunks, Claim claim, boolean hasCacheList) {
    this.area = area;
    this.chunks = chunks;
    this.claim = claim;
    this.hasCacheList = hasCacheList;
  }

  /** Fills the empty claim with at most so many cells, unless the area has run dry. */
  boolean claimAny(int mostCells) {
    boolean wantsCached = hasCacheList && cache.size() < 2 * chunks.presentCount() + 8;
    int limit = cache.size() > 0 ? SCAN_LIMIT : Integer.MAX_VALUE;
    if (scan(limit, 1, wantsCached ? mostCells + 1 : mostCells)) {
      if (wantsCached && Long.bitCount(claim.cells()) > 1) {
        cache.addFrom(claim);
      }
    } else if (cache.size() > 0 && area.freeCells() > 0) {
      claimCached();
    }
    return !claim.isEmpty();
  }

  /**
   * Fills the empty claim with cells that have such a run among them, if a short scan finds one.
   */
  boolean claimRun(int runCells, int mostCells) {
    return scan(SCAN_LIMIT, runCells, Math.max(runCells, mostCells));
  }

  private boolean scan(int limit, int runCells, int mostCells) {
    boolean marking = area.isMarking();
    int scannedCells = 0;
    while (scannedCells < limit && area.freeCells() >= runCells) {
      int chunk = cursor / CHUNK_CELLS;
      if (!chunks.isPresent(chunk) && !area.tryAddChunk(chunk)) {
        cursor = chunk < chunks.end() ? (chunk + 1) * CHUNK_CELLS : 0;
        scannedCells += chunk < chunks.end() ? GROUP_CELLS : 0;
        continue;
      }
      long garbage = chunks.garbageFrom(cursor, marking);
      long starts = Claim.runStarts(garbage, runCells);
      int skipped =
          starts == 0 ? GROUP_CELLS - cursor % GROUP_CELLS : Long.numberOfTrailingZeros(starts);
      cursor += skipped;
      scannedCells += skipped;
      if (starts != 0) {
        long found = lowest(garbage >>> skipped, Math.min(mostCells, area.freeCells())) << cursor;
        int firstCell = cursor - cursor % GROUP_CELLS;
        area.claim(firstCell, found);
        cursor = firstCell + GROUP_CELLS - Long.numberOfLeadingZeros(found);
        statistics.note(scannedCells, Long.bitCount(found));
        return true;
      }
    }
    statistics.note(scannedCells, 0);
    return false;
  }

  private static long lowest(long bits, int count) {
    if (Long.bitCount(bits) <= count) {
      return bits;
    }
    long higher = bits;
    for (int left = count; left > 0; left--) {
      higher &= higher - 1;
    }
    return bits ^ higher;
  }

  private void claimCached() {
    int cell = cache.last();
    area.marker().keepUnscanned(cell);
    cache.removeLast();
    claim.set(chunks.wordsOf(cell), cell - cell % GROUP_CELLS, 1L << cell);
    statistics.note(0, 1);
  }
}
