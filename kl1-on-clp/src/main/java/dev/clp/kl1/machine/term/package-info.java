/** Internal: KL1's terms and variables on the clp heap. */
@NullMarked
@RawWords
package dev.clp.kl1.machine.term;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
