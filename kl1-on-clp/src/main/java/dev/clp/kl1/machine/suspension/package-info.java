/** Internal: goals that wait for variables, and the rules that tell when they wait for ever. */
@NullMarked
@RawWords
package dev.clp.kl1.machine.suspension;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
