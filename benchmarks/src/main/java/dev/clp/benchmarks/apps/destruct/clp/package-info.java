/** Internal: destructive list surgery, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.destruct.clp;

import org.jspecify.annotations.NullMarked;
