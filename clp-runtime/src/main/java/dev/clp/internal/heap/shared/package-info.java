/** Internal: lends a heap's dynamic area to several threads, which stop together to copy it. */
@NullMarked
@RawWords
package dev.clp.internal.heap.shared;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
