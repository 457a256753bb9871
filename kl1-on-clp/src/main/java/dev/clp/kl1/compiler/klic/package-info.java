/** Internal: the front end of KLIC's dialect. */
@NullMarked
package dev.clp.kl1.compiler.klic;

import org.jspecify.annotations.NullMarked;
