/** Internal: reads the {@code clp.*} system properties, and reads and writes sizes. */
@NullMarked
package dev.clp.internal.settings;

import org.jspecify.annotations.NullMarked;
