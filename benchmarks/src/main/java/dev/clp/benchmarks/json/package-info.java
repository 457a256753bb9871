/** Internal: reads and writes JSON. */
@NullMarked
package dev.clp.benchmarks.json;

import org.jspecify.annotations.NullMarked;
