/**
 * Internal: how much of the MRB scheme a run uses, and the cells that it hands out and recycles.
 */
@NullMarked
@RawWords
package dev.clp.kl1.machine.mrb;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
