/** Internal: a program as the compiler holds it: clauses, predicates and the names of built-ins. */
@NullMarked
package dev.clp.kl1.compiler.model;

import org.jspecify.annotations.NullMarked;
