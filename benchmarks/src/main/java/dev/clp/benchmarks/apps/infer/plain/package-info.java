/** Internal: a type inferencer, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.infer.plain;

import org.jspecify.annotations.NullMarked;
