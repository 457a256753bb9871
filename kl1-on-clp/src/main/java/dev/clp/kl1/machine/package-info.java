/** Internal: KL1's terms, variables and goals on the clp heap, shared by all engines. */
@NullMarked
package dev.clp.kl1.machine;

import org.jspecify.annotations.NullMarked;
