/**
 * Internal: what happens at each point where a program may be collected. These classes ask the
 * policy, and then run the areas' collectors in order.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap.plan;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
