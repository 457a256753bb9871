/** Internal: a Datalog engine, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.NullMarked;
