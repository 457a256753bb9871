/** Internal: a Datalog engine, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.datalog.clp;

import org.jspecify.annotations.NullMarked;
