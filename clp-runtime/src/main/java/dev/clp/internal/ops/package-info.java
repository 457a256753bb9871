/**
 * Internal: what woven code calls. Not for users, though its signatures are kept for their compiled
 * classes.
 */
@NullMarked
package dev.clp.internal.ops;

import org.jspecify.annotations.NullMarked;
