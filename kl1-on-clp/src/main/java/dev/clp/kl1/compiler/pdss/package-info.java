/** Internal: the front end of PDSS's dialect. */
@NullMarked
package dev.clp.kl1.compiler.pdss;

import org.jspecify.annotations.NullMarked;
