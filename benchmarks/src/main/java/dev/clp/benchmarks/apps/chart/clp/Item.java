package dev.clp.benchmarks.apps.chart.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A dotted rule with its origin, and a node of the forest: each link is one way to derive it. */
@ListRecord("item")
interface Item {
  @Term
  long rule();

  @Term
  long expected();

  int state();

  int origin();

  @Term
  long links();

  long trees();
}
