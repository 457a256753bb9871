/**
 * Internal: each kind of place that refers to cells from outside their area or scope, with its
 * barrier. {@link Roots} lists them.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap.roots;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
