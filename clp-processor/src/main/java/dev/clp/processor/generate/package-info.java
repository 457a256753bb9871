/** Internal: writes Java source with JavaPoet. Not for use outside this project. */
@NullMarked
package dev.clp.processor.generate;

import org.jspecify.annotations.NullMarked;
