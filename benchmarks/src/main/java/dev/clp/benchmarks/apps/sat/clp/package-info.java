/** Internal: a SAT solver, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.sat.clp;

import org.jspecify.annotations.NullMarked;
