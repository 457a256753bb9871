/** Internal: the library predicates that are written in Java. */
@NullMarked
package dev.clp.kl1.library;

import org.jspecify.annotations.NullMarked;
