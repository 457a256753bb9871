/** Internal: list programs on the clp heap, against plain Java objects, Lisp and C. */
@NullMarked
package dev.clp.benchmarks.lists;

import org.jspecify.annotations.NullMarked;
