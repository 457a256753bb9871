/** Internal: what the shared passes ask of a dialect, which its front end answers. */
@NullMarked
package dev.clp.kl1.compiler.front;

import org.jspecify.annotations.NullMarked;
