/**
 * Internal: a heap as its clients see it, and the life of heaps. {@link Memory} puts together the
 * parts in the packages below this one. Compiled programs name {@link Memory}, {@link TermField}
 * and {@link FieldEntry}, so those cannot move.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
