/**
 * Internal: what woven code calls. Not for users, though its signatures are kept for their compiled
 * classes.
 */
@NullMarked
@RawWords
package dev.clp.internal.ops;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
