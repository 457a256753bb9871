/** Internal: collections of unboxed words. Not for use outside this project. */
@NullMarked
@RawWords
package dev.clp.internal.util;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
