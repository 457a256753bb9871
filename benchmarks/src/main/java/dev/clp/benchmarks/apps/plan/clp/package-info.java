/** Internal: a planner, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.plan.clp;

import org.jspecify.annotations.NullMarked;
