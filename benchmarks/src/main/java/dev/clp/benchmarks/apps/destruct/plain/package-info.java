/** Internal: destructive list surgery, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.destruct.plain;

import org.jspecify.annotations.NullMarked;
