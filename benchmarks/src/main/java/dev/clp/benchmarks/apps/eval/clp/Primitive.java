package dev.clp.benchmarks.apps.eval.clp;

import dev.clp.ListRecord;

/** A built-in function, by its place among the operations. */
@ListRecord("primitive")
interface Primitive {
  int code();
}
