/** Internal: the compiler from KL1 source to KL1-B. */
@NullMarked
package dev.clp.kl1.compiler;

import org.jspecify.annotations.NullMarked;
