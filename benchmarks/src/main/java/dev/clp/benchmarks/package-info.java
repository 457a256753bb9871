/** Internal: runs the benchmarks and reports ratios. Not for use outside this project. */
@NullMarked
package dev.clp.benchmarks;

import org.jspecify.annotations.NullMarked;
