/** Internal: the compile step of the clp launcher. Not for use outside this project. */
@NullMarked
package dev.clp.internal.launch;

import org.jspecify.annotations.NullMarked;
