package dev.clp.kl1.deadlock;

import dev.clp.kl1.syntax.Position;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A waiting goal in the user's words.
 *
 * @param goal gives its latest text
 * @param variable what it waits for
 * @param position where the source has that, or null for a goal of the library
 */
record Wait(Supplier<String> goal, String variable, @Nullable Position position) {}
