/** Internal: reading modules, and expanding their clauses into the core language. */
@NullMarked
package dev.clp.kl1.compiler.read;

import org.jspecify.annotations.NullMarked;
