/** Internal: polynomials with big coefficients, on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.apps.poly.plain;

import org.jspecify.annotations.NullMarked;
