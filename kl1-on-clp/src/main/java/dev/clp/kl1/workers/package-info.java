/** Internal: runs a program on several threads that share one heap. */
@NullMarked
package dev.clp.kl1.workers;

import org.jspecify.annotations.NullMarked;
