/** Internal: finding the predicates and modules that a program names. */
@NullMarked
package dev.clp.kl1.compiler.resolve;

import org.jspecify.annotations.NullMarked;
