/** Internal: counts what a heap's collectors do, and reports it as tables and as JFR events. */
@NullMarked
@RawWords
package dev.clp.internal.heap.stats;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
