/** Internal: a type inferencer, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.infer.clp;

import org.jspecify.annotations.NullMarked;
