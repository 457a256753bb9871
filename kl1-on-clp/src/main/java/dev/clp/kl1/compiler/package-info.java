/**
 * Internal: the compiler from KL1 source to KL1-B. Its passes are {@code read}, {@code resolve} and
 * {@code generate}, over the program in {@code model}. They know a dialect only by what {@code
 * front} declares, which {@code klic} and {@code pdss} implement.
 */
@NullMarked
package dev.clp.kl1.compiler;

import org.jspecify.annotations.NullMarked;
