package dev.clp.internal.text;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.util.RepeatDetector;
import dev.clp.internal.word.Words;

/** Finds the cells that a term reaches more than once, and whether it can be printed unfolded. */
final class Sharing {
  /** Past this many cells, and this many times its true size, a term is printed with labels. */
  private static final long MAX_UNFOLDED_CELLS = 1 << 24;

  private static final int MAX_BLOW_UP = 16;
  private static final long IN_PROGRESS = -1;

  private final Memory memory;
  private final LongMap unfoldedCells = new LongMap();
  private final LongMap shared = new LongMap();
  private boolean cyclic;

  private Sharing(Memory memory) {
    this.memory = memory;
  }

  /**
   * The cells to label: none, unless the term has a cycle or would unfold out of all proportion.
   */
  static LongMap neededLabels(long term, Memory memory) {
    if (!seemsShared(term, memory)) {
      return new LongMap();
    }
    Sharing sharing = new Sharing(memory);
    sharing.walk(term);
    long limit = Math.max(MAX_UNFOLDED_CELLS, (long) MAX_BLOW_UP * sharing.unfoldedCells.size());
    return sharing.cyclic || sharing.unfolded(term) > limit ? sharing.shared : new LongMap();
  }

  /** A walk with no table, which spares plain trees the full one. It misses no cycle. */
  private static boolean seemsShared(long term, Memory memory) {
    RepeatDetector detector = new RepeatDetector();
    LongStack pending = new LongStack();
    pending.push(term);
    for (long steps = 0; !pending.isEmpty(); ) {
      long next = pending.pop();
      if (Words.isCons(next)) {
        if (detector.repeats(next) || ++steps > MAX_UNFOLDED_CELLS) {
          return true;
        }
        pending.push(memory.load(next, 1));
        pending.push(memory.load(next, 0));
      }
    }
    return false;
  }

  /** Depth first. A cell's complement on the stack means that its contents are done. */
  private void walk(long term) {
    LongStack pending = new LongStack();
    pending.push(term);
    while (!pending.isEmpty()) {
      long next = pending.pop();
      if (!Words.isCons(next)) {
        long cell = ~next;
        long cells = 1 + unfolded(memory.load(cell, 0)) + unfolded(memory.load(cell, 1));
        unfoldedCells.put(cell, Math.min(cells, Long.MAX_VALUE / 4));
      } else if (unfoldedCells.containsKey(next)) {
        shared.put(next, 0);
        cyclic |= unfoldedCells.get(next, 0) == IN_PROGRESS;
      } else {
        unfoldedCells.put(next, IN_PROGRESS);
        pending.push(~next);
        for (int offset = 1; offset >= 0; offset--) {
          long child = memory.load(next, offset);
          if (Words.isCons(child)) {
            pending.push(child);
          }
        }
      }
    }
  }

  private long unfolded(long term) {
    return Words.isCons(term) ? Math.max(0, unfoldedCells.get(term, 0)) : 0;
  }
}
