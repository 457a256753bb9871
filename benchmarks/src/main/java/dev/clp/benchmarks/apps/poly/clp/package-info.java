/** Internal: polynomials with big coefficients, in list code. */
@NullMarked
package dev.clp.benchmarks.apps.poly.clp;

import org.jspecify.annotations.NullMarked;
