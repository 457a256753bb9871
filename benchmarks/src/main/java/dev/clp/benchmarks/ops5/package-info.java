/** The OPS5 interpreter beside CLIPS, as whole processes. */
@NullMarked
package dev.clp.benchmarks.ops5;

import org.jspecify.annotations.NullMarked;
