/** Internal: a rewriting theorem prover, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.boyer.clp;

import org.jspecify.annotations.NullMarked;
