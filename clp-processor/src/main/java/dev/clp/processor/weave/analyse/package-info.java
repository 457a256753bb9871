/** The second stage: reads normalised code and makes its plan. Nothing here changes a class. */
@NullMarked
package dev.clp.processor.weave.analyse;

import org.jspecify.annotations.NullMarked;
