/** Internal: shoen as programs see them: the predicates, and the messages of the two streams. */
@NullMarked
@RawWords
package dev.clp.kl1.shoen;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
