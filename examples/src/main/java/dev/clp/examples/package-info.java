/** Small list programs, each of which runs with {@code bin/clp}. */
@NullMarked
package dev.clp.examples;

import org.jspecify.annotations.NullMarked;
