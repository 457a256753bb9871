package dev.clp;

/**
 * The four kinds of cell, from the shortest-lived to the longest. Every list operation reads them
 * alike; they differ in how they are reclaimed.
 */
public enum ConsKind {
  /**
   * For input buffers. A ring of cells, in which a new one takes the place of the oldest; reading
   * that one afterwards throws {@link ReusedCellException}.
   */
  TEMPORARY,

  /** What {@code cons} makes. Compacted when a function returns and as a loop goes round. */
  DYNAMIC,

  /**
   * For large, long-lived data. Never moved, and marked a little at a time. A temporary or dynamic
   * term that is stored in such a cell is copied to this kind, with its sharing and cycles, so what
   * is read back is {@code equal} to it but not {@code ==}.
   */
  SEMI_STATIC,

  /** For constants. Never changed or reclaimed, and readable by every thread. */
  STATIC
}
