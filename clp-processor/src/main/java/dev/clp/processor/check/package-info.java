/**
 * Internal: checks attributed source against the rules on terms. Not for use outside this project.
 */
@NullMarked
package dev.clp.processor.check;

import org.jspecify.annotations.NullMarked;
