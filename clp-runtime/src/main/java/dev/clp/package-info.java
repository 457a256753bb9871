/**
 * List processing in annotated Java. Start with {@link dev.clp.Clp} and {@link
 * dev.clp.ListFunction}.
 */
@NullMarked
package dev.clp;

import org.jspecify.annotations.NullMarked;
