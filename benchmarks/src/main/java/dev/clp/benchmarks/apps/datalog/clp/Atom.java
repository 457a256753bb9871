package dev.clp.benchmarks.apps.datalog.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A predicate applied to a list of variables. */
@ListRecord("atom")
interface Atom {
  @Term
  long predicate();

  @Term
  long variables();
}
