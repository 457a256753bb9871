/**
 * Internal: when to collect, how much, and how large each area may be. These classes are given
 * figures and return decisions. They never see a cell, so a test can drive them without a heap.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap.policy;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
