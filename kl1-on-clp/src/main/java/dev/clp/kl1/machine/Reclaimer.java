package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/**
 * The {@code collect} instructions. The paper puts what they give up on free lists. Here it is left
 * to clp's compaction, and the instructions run only in stress mode, where they overwrite it, so
 * that a pointer that was wrongly white shows at once.
 */
public final class Reclaimer {
  private final Memory memory;
  private final Store store;
  private final LongStack pending = new LongStack();

  Reclaimer(Memory memory, Store store) {
    this.memory = memory;
    this.store = store;
  }

  /** Whether an engine need call this class at all. */
  public boolean isActive() {
    return memory.isStressed();
  }

  /** Gives up one list cell, functor or vector, if it is white. */
  public void collectCell(long structure) {
    collect(structure);
    pending.clear();
  }

  /** Gives up all that is reached from a term by white pointers alone. */
  public void collectValue(long term) {
    pending.push(term);
    while (!pending.isEmpty()) {
      long value = store.consume(pending.pop());
      if (Words.isCons(value) || Words.isTermBlock(value)) {
        collect(value);
      }
    }
  }

  private void collect(long structure) {
    if (!Words.isWhite(structure)) {
      return;
    }
    boolean isList = Words.isCons(structure);
    int first = Words.address(structure) + (isList ? 0 : 1);
    int end = first + (isList ? Words.PAIR_WORDS : store.length(structure));
    long[] words = memory.words();
    for (int slot = first; slot < end; slot++) {
      pending.push(words[slot]);
      words[slot] = Terms.RECLAIMED;
    }
  }
}
