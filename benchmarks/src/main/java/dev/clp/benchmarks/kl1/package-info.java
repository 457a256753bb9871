/** KL1 programs as whole processes, beside KLIC. */
@NullMarked
package dev.clp.benchmarks.kl1;

import org.jspecify.annotations.NullMarked;
