/** Internal: what a suite has measured, apart from how it is shown. */
@NullMarked
package dev.clp.benchmarks.result;

import org.jspecify.annotations.NullMarked;
