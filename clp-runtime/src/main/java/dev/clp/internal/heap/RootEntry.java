package dev.clp.internal.heap;

import dev.clp.WrongHeapException;
import dev.clp.internal.heap.roots.FieldRoot;
import dev.clp.internal.word.Words;
import java.lang.ref.PhantomReference;
import org.jspecify.annotations.Nullable;

/**
 * The term of a {@link dev.clp.Root}. It lies here and not in the holder, so the collectors need no
 * way back to that, and can wait until not even a finalizer reaches it.
 */
public final class RootEntry extends FieldRoot {
  private final PhantomReference<Object> holder;
  private long term = Words.NIL;

  private RootEntry(Object holder, Memory memory) {
    super(null, memory.heapId(), memory.claim);
    this.holder = new PhantomReference<>(holder, null);
  }

  /**
   * Gives a holder a term, and returns the entry that it must now keep. That is null if it must
   * keep the term itself, which then needs no heap. Does not collect.
   */
  public static @Nullable RootEntry store(
      Object holder, @Nullable RootEntry former, long term, Memory memory) {
    memory.requireUsable(term);
    RootEntry entry = former;
    if (former == null || former.heapId() != memory.heapId()) {
      entry = Words.isInHeap(term) ? new RootEntry(holder, memory) : null;
    }
    if (entry != null) {
      if (!memory.isCovered(entry, term)) {
        memory.roots().beforeStore(entry, term);
      }
      entry.term = term;
    }
    if (former != null && !former.equals(entry)) {
      former.holder.clear();
    }
    return entry;
  }

  public long term() {
    if (isLost()) {
      throw new WrongHeapException(
          "This Root was given another term on another heap while it was being read. Hand it over"
              + " with run or call, or guard it with a lock.");
    }
    return term;
  }

  @Override
  public long value() {
    return holder.refersTo(null) ? lose() : term;
  }

  @Override
  protected void replace(long expected, long moved) {
    term = moved;
  }

  @Override
  protected boolean isSuperseded() {
    return false;
  }

  @Override
  protected boolean isMortal() {
    return true;
  }
}
