package dev.clp.internal.heap.core;

import java.util.Arrays;

/**
 * What an aged scope needs beyond its word: its floor, and the top at which its old cells are due
 * to be collected again. A row is read only while its scope says it is aged, so none is ever
 * cleared.
 */
public final class Generations {
  private int[] rows = new int[16];

  public int floor(long scope) {
    return Scope.isAged(scope) ? rows[2 * Scope.level(scope)] : Scope.base(scope);
  }

  /** Whether the scope's old cells are due; never so for a scope that has none. */
  public boolean isMajorDue(long scope, int top) {
    return Scope.isAged(scope) && top >= rows[2 * Scope.level(scope) + 1];
  }

  /** Makes room for a scope's row, so that {@link #set} cannot fail after cells have moved. */
  public void reserve(long scope) {
    int needed = 2 * Scope.level(scope) + 2;
    if (needed > rows.length) {
      rows = Arrays.copyOf(rows, 2 * needed);
    }
  }

  public void set(long scope, int floor, int majorAt) {
    rows[2 * Scope.level(scope)] = floor;
    rows[2 * Scope.level(scope) + 1] = majorAt;
  }
}
