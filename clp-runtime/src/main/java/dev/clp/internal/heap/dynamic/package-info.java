/**
 * Internal: the dynamic area, and the two ways to collect it: the {@link Compactor} and the {@link
 * CopyingCollector}. Neither decides when to run, nor knows what kinds of root there are.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap.dynamic;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
