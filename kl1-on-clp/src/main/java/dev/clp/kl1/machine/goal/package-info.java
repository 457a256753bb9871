/** Internal: goal records, and the order in which the ready ones run. */
@NullMarked
@RawWords
package dev.clp.kl1.machine.goal;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
