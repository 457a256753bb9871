/** Internal: collections of unboxed words. Not for use outside this project. */
@NullMarked
package dev.clp.internal.util;

import org.jspecify.annotations.NullMarked;
