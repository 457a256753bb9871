package dev.clp.benchmarks.apps.chart.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A production. Its dotted forms have the numbers from firstState on. */
@ListRecord("rule")
interface Rule {
  @Term
  long left();

  @Term
  long right();

  int firstState();
}
