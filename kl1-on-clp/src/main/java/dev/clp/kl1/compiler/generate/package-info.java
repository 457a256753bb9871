/** Internal: generating KL1-B from expanded clauses, with indexing and the MRB's marks. */
@NullMarked
package dev.clp.kl1.compiler.generate;

import org.jspecify.annotations.NullMarked;
