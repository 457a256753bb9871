/** Internal: built-in operations and the library's processes. */
@NullMarked
package dev.clp.kl1.builtin;

import org.jspecify.annotations.NullMarked;
