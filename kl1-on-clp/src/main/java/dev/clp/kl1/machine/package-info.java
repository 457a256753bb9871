/** Internal: KL1's terms, variables and goals on the clp heap, shared by all engines. */
@NullMarked
@RawWords
package dev.clp.kl1.machine;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
