/** The first stage: rewrites list code into other list code, with loops for tail calls. */
@NullMarked
package dev.clp.processor.weave.normalise;

import org.jspecify.annotations.NullMarked;
