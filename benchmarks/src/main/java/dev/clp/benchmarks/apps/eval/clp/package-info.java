/** Internal: a Lisp evaluator, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.eval.clp;

import org.jspecify.annotations.NullMarked;
