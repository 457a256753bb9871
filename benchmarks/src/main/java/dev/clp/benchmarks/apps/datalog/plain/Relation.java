package dev.clp.benchmarks.apps.datalog.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tuples of one predicate. */
class Relation {
  /** All tuples, the pending ones too. */
  final Set<Tuple> known = new HashSet<>();

  /** For each bit set of columns, a map from their values to the visible tuples with them. */
  final Map<Integer, Map<@Nullable Tuple, Link<Tuple>>> indexes = new HashMap<>();

  /** The tuples of all finished rounds. */
  @Nullable Link<Tuple> visible;

  /** The tuples of the last finished round. */
  @Nullable Link<Tuple> delta;

  /** The tuples of this round. */
  @Nullable Link<Tuple> pending;
}
