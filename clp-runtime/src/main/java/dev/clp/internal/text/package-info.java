/** Internal: the reader, the printer and text decoding. Not for use outside this project. */
@NullMarked
package dev.clp.internal.text;

import org.jspecify.annotations.NullMarked;
