package dev.clp.benchmarks.apps.plan.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A search node, which is also a node of the skew heap of open nodes. */
@ListRecord("node")
interface Node {
  int priority();

  int serial();

  int depth();

  @Term
  long state();

  @Term
  long plan();

  @Term
  long left();

  @Term
  long right();
}
