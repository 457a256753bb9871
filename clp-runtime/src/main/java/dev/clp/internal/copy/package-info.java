/**
 * Internal: page-wise parallel copying from one array to another, after Imai, Miyazaki, Nakajima
 * and Goto, "Evaluation of a Parallel GC scheme for KL1 on Shared Memory Multi-Processor". It knows
 * words and their shapes, and nothing of heaps. Start at {@link ParallelCopy}.
 */
@NullMarked
@RawWords
package dev.clp.internal.copy;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
