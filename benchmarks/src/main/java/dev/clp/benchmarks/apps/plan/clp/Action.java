package dev.clp.benchmarks.apps.plan.clp;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A ground STRIPS action. Its three sets are ascending lists of fact numbers. */
@ListRecord("action")
interface Action {
  int id();

  @Term
  long pre();

  @Term
  long add();

  @Term
  long del();
}
