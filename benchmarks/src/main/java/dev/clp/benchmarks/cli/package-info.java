/** Internal: the {@code bench} command, which runs the chosen suites and writes their report. */
@NullMarked
package dev.clp.benchmarks.cli;

import org.jspecify.annotations.NullMarked;
