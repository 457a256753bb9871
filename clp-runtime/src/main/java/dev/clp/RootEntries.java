package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.heap.RootEntry;
import org.jspecify.annotations.Nullable;

/**
 * The primitives of {@link Root}. As primitives they make no cell, so its methods need no scope.
 */
@SuppressWarnings("DoNotCallSuggester")
final class RootEntries {
  private RootEntries() {}

  static @Term long term(RootEntry entry) {
    throw notWoven("Root.get");
  }

  static @Nullable RootEntry store(Object holder, @Nullable RootEntry former, @Term long term) {
    throw notWoven("Root.set");
  }
}
