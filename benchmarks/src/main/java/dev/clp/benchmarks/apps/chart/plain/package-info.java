/** Internal: a chart parser, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.chart.plain;

import org.jspecify.annotations.NullMarked;
