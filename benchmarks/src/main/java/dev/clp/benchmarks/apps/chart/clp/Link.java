package dev.clp.benchmarks.apps.chart.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** The item before the dot moved, and the finished item that moved it, or nil for a word. */
@ListRecord("link")
interface Link {
  @Term
  long previous();

  @Term
  long child();
}
