/** Internal: the goals, answers and loaded files of the prompt. */
@NullMarked
package dev.clp.kl1.repl;

import org.jspecify.annotations.NullMarked;
