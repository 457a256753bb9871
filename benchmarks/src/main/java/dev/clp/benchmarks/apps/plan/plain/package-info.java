/** Internal: a planner, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.plan.plain;

import org.jspecify.annotations.NullMarked;
