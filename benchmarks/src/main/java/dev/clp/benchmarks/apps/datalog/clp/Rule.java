package dev.clp.benchmarks.apps.datalog.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** The head holds wherever all atoms of the body do. */
@ListRecord("rule")
interface Rule {
  @Term
  long head();

  @Term
  long body();
}
