/** Internal: declarations, and rules compiled to tests of elements and code for actions. */
@NullMarked
package dev.clp.ops5.compile;

import org.jspecify.annotations.NullMarked;
