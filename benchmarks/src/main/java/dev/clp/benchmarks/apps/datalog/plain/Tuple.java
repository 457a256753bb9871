package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.Nullable;

/** A list of integers. The empty list is null. */
record Tuple(int first, @Nullable Tuple rest) {
  /** A record's own hash multiplies by 31, under which tuples of small numbers collide. */
  @Override
  public int hashCode() {
    return first + 0x9E3779B1 * (rest == null ? 1 : rest.hashCode());
  }
}
