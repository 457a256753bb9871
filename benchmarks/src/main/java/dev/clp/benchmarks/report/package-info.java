/** Internal: shows results as text, as JSON and as one page of HTML. */
@NullMarked
package dev.clp.benchmarks.report;

import org.jspecify.annotations.NullMarked;
