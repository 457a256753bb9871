/** Internal: times whole processes, and checks what they print. */
@NullMarked
package dev.clp.benchmarks.process;

import org.jspecify.annotations.NullMarked;
