/**
 * Internal: whole applications in list code, against their twins on plain Java objects.
 *
 * <p>The packages below hold the applications. They stand for a user's code, so they are not tuned
 * to the toolkit: their calls, data structures and {@code final} modifiers are part of what is
 * measured. For the same reason they suppress a nullness warning rather than add a check.
 */
@NullMarked
package dev.clp.benchmarks.apps;

import org.jspecify.annotations.NullMarked;
