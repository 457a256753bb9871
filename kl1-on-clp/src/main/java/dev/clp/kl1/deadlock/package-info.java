/** Internal: tells which of the goals that wait for ever is at fault, and reports it. */
@NullMarked
@RawWords
package dev.clp.kl1.deadlock;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
