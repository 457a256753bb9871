/** What analysis hands to emission: an immutable, printable plan for each method. */
@NullMarked
package dev.clp.processor.weave.plan;

import org.jspecify.annotations.NullMarked;
