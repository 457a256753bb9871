/** Internal: areas, scopes, roots and collectors. Not for use outside this project. */
@NullMarked
@RawWords
package dev.clp.internal.heap;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
