/** Internal: dialogues with a user at a terminal, or with a script. */
@NullMarked
package dev.clp.kl1.terminal;

import org.jspecify.annotations.NullMarked;
