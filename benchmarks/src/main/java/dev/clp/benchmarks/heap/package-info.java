/** Internal: the collectors' own benchmarks: many holders, and pauses. */
@NullMarked
package dev.clp.benchmarks.heap;

import org.jspecify.annotations.NullMarked;
