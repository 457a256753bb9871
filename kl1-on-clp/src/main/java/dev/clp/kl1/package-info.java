/**
 * Runs KL1 from Java. Start at {@link dev.clp.kl1.Kl1Program}. The packages below this one are
 * internal.
 */
@NullMarked
package dev.clp.kl1;

import org.jspecify.annotations.NullMarked;
