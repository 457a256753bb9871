/** Internal: gives a program's predicates and calls their kinds of goal, for all engines. */
@NullMarked
package dev.clp.kl1.link;

import org.jspecify.annotations.NullMarked;
