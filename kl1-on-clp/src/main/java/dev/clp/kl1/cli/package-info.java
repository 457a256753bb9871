/** Internal: the kl1 command. */
@NullMarked
package dev.clp.kl1.cli;

import org.jspecify.annotations.NullMarked;
