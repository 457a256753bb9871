/** The data that only the PDSS dialect has. */
@NullMarked
package dev.clp.kl1.pdss;

import org.jspecify.annotations.NullMarked;
