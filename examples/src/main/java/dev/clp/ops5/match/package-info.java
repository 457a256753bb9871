/**
 * Internal: working memory and the conflict set. Other packages see elements, rules and
 * instantiations, and nothing of memories and joins, so another algorithm can take this one's
 * place.
 */
@NullMarked
package dev.clp.ops5.match;

import org.jspecify.annotations.NullMarked;
