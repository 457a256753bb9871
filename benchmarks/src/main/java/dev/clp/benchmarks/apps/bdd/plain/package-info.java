/** Internal: binary decision diagrams, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.bdd.plain;

import org.jspecify.annotations.NullMarked;
