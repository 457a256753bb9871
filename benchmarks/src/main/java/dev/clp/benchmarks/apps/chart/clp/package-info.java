/** Internal: a chart parser, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.chart.clp;

import org.jspecify.annotations.NullMarked;
