/** Internal: binary decision diagrams, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.bdd.clp;

import org.jspecify.annotations.NullMarked;
