/** Internal: shoen, their budgets, and the dispatcher that holds goals to them. */
@NullMarked
@RawWords
package dev.clp.kl1.machine.shoen;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
