/**
 * Internal: rewrites class files, from nothing but class files. Not for use outside this project.
 */
@NullMarked
package dev.clp.processor.weave;

import org.jspecify.annotations.NullMarked;
