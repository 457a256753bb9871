/** Internal: strings, boxed doubles, equality and copying. Not for use outside this project. */
@NullMarked
package dev.clp.internal.term;

import org.jspecify.annotations.NullMarked;
