/** Internal: the reader, the printer and text decoding. Not for use outside this project. */
@NullMarked
@RawWords
package dev.clp.internal.text;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
