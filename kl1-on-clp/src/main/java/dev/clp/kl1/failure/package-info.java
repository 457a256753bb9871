/** Internal: the ways in which a run of a KL1 program ends early. */
@NullMarked
package dev.clp.kl1.failure;

import org.jspecify.annotations.NullMarked;
