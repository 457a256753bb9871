package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.RootEntry;
import dev.clp.internal.word.Since;
import org.jspecify.annotations.Nullable;

/** What the weaver puts in place of the calls that {@link dev.clp.Root} is written in. */
@Since(2)
public final class RootEntriesOps {
  private RootEntriesOps() {}

  public static long term(RootEntry entry) {
    return entry.term();
  }

  public static @Nullable RootEntry store(
      Object holder, @Nullable RootEntry former, long term, Memory memory) {
    return RootEntry.store(holder, former, term, memory);
  }
}
