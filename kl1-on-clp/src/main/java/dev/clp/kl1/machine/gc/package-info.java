/** Internal: KL1's part in collecting: by the MRB at once, and during clp's collections. */
@NullMarked
@RawWords
package dev.clp.kl1.machine.gc;

import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.NullMarked;
