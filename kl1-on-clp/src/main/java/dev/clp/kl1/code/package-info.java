/** Internal: KL1-B, the abstract code that the compiler writes and engines run. */
@NullMarked
package dev.clp.kl1.code;

import org.jspecify.annotations.NullMarked;
