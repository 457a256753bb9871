/** Internal: programs as jars that run by themselves. */
@NullMarked
package dev.clp.kl1.packaging;

import org.jspecify.annotations.NullMarked;
