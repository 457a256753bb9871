/** Internal: the semi-static area, and the incremental marking that reclaims it without a sweep. */
@NullMarked
@RawWords
package dev.clp.internal.heap.semistatic;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
