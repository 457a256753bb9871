/** An OPS5 interpreter on the clp heap. {@link dev.clp.ops5.Ops5} is its API. */
@NullMarked
package dev.clp.ops5;

import org.jspecify.annotations.NullMarked;
