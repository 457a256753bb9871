/** Data flow in one method: where its terms are, and how long they live. */
@NullMarked
package dev.clp.processor.weave.flow;

import org.jspecify.annotations.NullMarked;
