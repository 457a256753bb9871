/** Internal: strings, boxed doubles, equality and copying. Not for use outside this project. */
@NullMarked
@RawWords
package dev.clp.internal.term;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
