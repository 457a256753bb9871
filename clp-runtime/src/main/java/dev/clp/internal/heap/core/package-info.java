/**
 * Internal: what the parts of a heap agree on. That is the encoding of scopes, the contracts of an
 * area and of a source of roots, and the static area, which all heaps share.
 */
@NullMarked
@RawWords
package dev.clp.internal.heap.core;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
