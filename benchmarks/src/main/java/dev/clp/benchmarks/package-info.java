/** Internal: what a suite is, and the tools that suites share. Not for use outside this project. */
@NullMarked
package dev.clp.benchmarks;

import org.jspecify.annotations.NullMarked;
