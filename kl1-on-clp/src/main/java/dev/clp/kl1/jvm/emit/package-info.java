/** Internal: writes the class files of compiled predicates. */
@NullMarked
package dev.clp.kl1.jvm.emit;

import org.jspecify.annotations.NullMarked;
