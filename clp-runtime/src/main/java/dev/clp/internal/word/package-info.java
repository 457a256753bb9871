/** Internal: how a term is encoded in a word. Not for use outside this project. */
@NullMarked
@RawWords
package dev.clp.internal.word;

import org.jspecify.annotations.NullMarked;
