/** Internal: what compiled predicates call. */
@NullMarked
package dev.clp.kl1.jvm.runtime;

import org.jspecify.annotations.NullMarked;
