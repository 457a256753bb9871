/** Internal: the recognise-act cycle, actions, commands, and input and output. */
@NullMarked
package dev.clp.ops5.run;

import org.jspecify.annotations.NullMarked;
