/** Internal: KL1 source text, its tokens and its terms. */
@NullMarked
package dev.clp.kl1.syntax;

import org.jspecify.annotations.NullMarked;
