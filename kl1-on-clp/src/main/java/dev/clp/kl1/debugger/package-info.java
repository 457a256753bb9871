/** Internal: the tracer and the profiler, which are engines that step the emulator. */
@NullMarked
package dev.clp.kl1.debugger;

import org.jspecify.annotations.NullMarked;
