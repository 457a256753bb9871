package dev.clp.internal.heap.stats;

/** How many live cells semi-static allocations have had to pass: table 1 of the real-time paper. */
public final class ScanStatistics {
  private static final int LONG_SCAN_CELLS = 1024;

  private long scans;
  private long cells;
  private int longest;
  private long longScans;

  /** Counts one scan, which served so many allocations. */
  public void note(int scannedCells, int foundCells) {
    scans += foundCells;
    cells += scannedCells;
    longest = Math.max(longest, scannedCells);
    longScans += scannedCells >= LONG_SCAN_CELLS ? 1 : 0;
  }

  public double meanCells() {
    return (double) cells / Math.max(1, scans);
  }

  public int longestCells() {
    return longest;
  }

  /** The scans of 1K cells or more. */
  public long longScans() {
    return longScans;
  }
}
