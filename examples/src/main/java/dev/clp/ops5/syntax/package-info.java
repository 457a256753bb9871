/** Internal: atoms, and the reading of source text into forms. */
@NullMarked
package dev.clp.ops5.syntax;

import org.jspecify.annotations.NullMarked;
