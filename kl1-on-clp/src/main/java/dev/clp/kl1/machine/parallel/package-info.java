/** Internal: a machine as one of several workers that share a heap. */
@NullMarked
@RawWords
package dev.clp.kl1.machine.parallel;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
