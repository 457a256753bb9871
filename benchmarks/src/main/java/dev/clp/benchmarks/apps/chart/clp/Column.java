package dev.clp.benchmarks.apps.chart.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** The items that end at one position: by origin, by the symbol awaited, and those left to do. */
@ListRecord("column")
interface Column {
  @Term
  long byOrigin();

  @Term
  long waiting();

  @Term
  long agenda();
}
