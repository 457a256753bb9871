/** Internal: a rewriting theorem prover, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.boyer.plain;

import org.jspecify.annotations.NullMarked;
