/** KL1 programs as whole processes: beside KLIC, on several workers, and under the MRB. */
@NullMarked
package dev.clp.benchmarks.kl1;

import org.jspecify.annotations.NullMarked;
