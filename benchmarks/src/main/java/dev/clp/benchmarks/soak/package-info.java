/** Internal: a long run of a service-like mix in little memory. */
@NullMarked
package dev.clp.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
