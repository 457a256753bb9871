/** Internal: each list program twice, on the clp heap and on plain Java objects. */
@NullMarked
package dev.clp.benchmarks.lists;

import org.jspecify.annotations.NullMarked;
