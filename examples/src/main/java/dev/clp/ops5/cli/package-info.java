/** Internal: the options and the prompt of {@code bin/ops5}. */
@NullMarked
package dev.clp.ops5.cli;

import org.jspecify.annotations.NullMarked;
