/** Internal: decides how each clause runs as a JVM method, without any bytecode. */
@NullMarked
package dev.clp.kl1.jvm.plan;

import org.jspecify.annotations.NullMarked;
