/** Internal: reads the {@code clp.*} system properties, and reads and writes sizes. */
@NullMarked
@RawWords
package dev.clp.internal.settings;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
