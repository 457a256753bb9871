/** The third stage: writes the code that a plan asks for. Nothing here decides. */
@NullMarked
package dev.clp.processor.weave.emit;

import org.jspecify.annotations.NullMarked;
