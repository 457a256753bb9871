/** Internal: the engine that interprets KL1-B. */
@NullMarked
package dev.clp.kl1.emulator;

import org.jspecify.annotations.NullMarked;
