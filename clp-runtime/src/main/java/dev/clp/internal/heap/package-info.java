/** Internal: areas, scopes, roots and collectors. Not for use outside this project. */
@NullMarked
package dev.clp.internal.heap;

import org.jspecify.annotations.NullMarked;
