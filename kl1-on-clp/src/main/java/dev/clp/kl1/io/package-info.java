/** Internal: files, sockets and the rest of the operating system, as a program sees them. */
@NullMarked
package dev.clp.kl1.io;

import org.jspecify.annotations.NullMarked;
