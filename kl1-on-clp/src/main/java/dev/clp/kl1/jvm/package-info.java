/** Internal: the engine that compiles KL1-B to JVM methods. */
@NullMarked
package dev.clp.kl1.jvm;

import org.jspecify.annotations.NullMarked;
