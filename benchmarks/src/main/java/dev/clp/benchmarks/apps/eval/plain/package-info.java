/** Internal: a Lisp evaluator, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.eval.plain;

import org.jspecify.annotations.NullMarked;
