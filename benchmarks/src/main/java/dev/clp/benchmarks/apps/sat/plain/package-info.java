/** Internal: a SAT solver, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.sat.plain;

import org.jspecify.annotations.NullMarked;
