package dev.clp.benchmarks.apps.datalog.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** The tuples of one predicate. A tuple is a list of integers. */
@ListRecord("relation")
interface Relation {
  /** A table whose keys are all tuples, the pending ones too. */
  @Term
  long known();

  /** For each bit set of columns, a table from their values to the visible tuples with them. */
  @Term
  long indexes();

  /** The tuples of all finished rounds. */
  @Term
  long visible();

  /** The tuples of the last finished round. */
  @Term
  long delta();

  /** The tuples of this round. */
  @Term
  long pending();
}
