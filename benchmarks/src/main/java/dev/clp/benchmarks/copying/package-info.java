/** Internal: the parallel copying collector's speed, and its paper's tables. */
@NullMarked
@RawWords
package dev.clp.benchmarks.copying;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
