/**
 * Internal: working memory and the conflict set. Other packages know only {@code Matcher}, {@code
 * WorkingMemory} and {@code Strategy}, so another algorithm can take this one's place behind them.
 */
@NullMarked
package dev.clp.ops5.match;

import org.jspecify.annotations.NullMarked;
