/** Internal: the KL1 machine as engines see it: scheduling, unification and time slices. */
@NullMarked
@RawWords
package dev.clp.kl1.machine;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
