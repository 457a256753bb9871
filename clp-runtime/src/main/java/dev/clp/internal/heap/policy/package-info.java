/**
 * Internal: when to collect, how much, and how large each area may be. A {@link Policy} reads the
 * figures of a {@link HeapState} and returns decisions. Nothing here sees a cell, so a test can
 * drive it without a heap.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap.policy;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
