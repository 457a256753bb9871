package dev.clp.benchmarks.apps.eval.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A function with the local variables that it can see. */
@ListRecord("closure")
interface Closure {
  @Term
  long parameters();

  @Term
  long body();

  @Term
  long environment();
}
