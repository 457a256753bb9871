/** Internal: the annotation processor and its ties to javac. Not for use outside this project. */
@NullMarked
package dev.clp.processor;

import org.jspecify.annotations.NullMarked;
