/** Internal: chooses the engine that runs a program. */
@NullMarked
package dev.clp.kl1.engine;

import org.jspecify.annotations.NullMarked;
