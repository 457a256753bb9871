/** Internal: terms as text. */
@NullMarked
package dev.clp.kl1.writer;

import org.jspecify.annotations.NullMarked;
