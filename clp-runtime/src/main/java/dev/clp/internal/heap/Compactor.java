package dev.clp.internal.heap;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * Compacts the dynamic area from some address up, in the three steps of the paper's section 3.3:
 * mark, relocate, update. {@link Collector} decides when, and from where.
 */
final class Compactor {
  /** A live-word limit that marking never reaches. */
  static final int NEVER_GIVE_UP = Integer.MAX_VALUE;

  private final Memory memory;
  private final Marker marker;
  private final Relocation slider;
  private final Relocation twoPointers;
  private final LongStack otherRoots = new LongStack();

  Compactor(Memory memory) {
    this.memory = memory;
    MarkBitmap marks = new MarkBitmap();
    this.marker = new Marker(memory, marks);
    this.slider = new Slider(memory, marks);
    this.twoPointers = new TwoPointers(memory, marks);
  }

  /**
   * Returns whether the region was compacted; if not, nothing has changed.
   *
   * @param locals the running function's live terms, updated in place
   * @param keepBelow the highest scope boundary that will still be in use, other than the new top
   */
  boolean compact(int base, long[][] locals, int maxLiveWords, int keepBelow) {
    if (!mark(base, locals, maxLiveWords)) {
      return false;
    }
    memory.semiStatic.marker.roots.beforeCompaction(base);
    boolean onlyConses = memory.lastBlock < base;
    Relocation relocation = onlyConses && memory.policy.twoPointers() ? twoPointers : slider;
    int oldTop = memory.top;
    relocation.relocate(base, marker.liveWords());
    memory.top = base + marker.liveWords();
    update(base, memory.collector.client().withKeptTerms(locals), keepBelow, relocation);
    afterFreeing(oldTop);
    return true;
  }

  /** The words that the last marking found live, before it ended or gave up. */
  int markedWords() {
    return marker.liveWords();
  }

  /** Frees a region that no root points into. */
  void discard(int base) {
    memory.semiStatic.marker.roots.beforeCompaction(base);
    int oldTop = memory.top;
    memory.top = base;
    afterFreeing(oldTop);
  }

  private void afterFreeing(int oldTop) {
    memory.lastBlock = Math.min(memory.lastBlock, memory.top - 1);
    if (memory.isStressed()) {
      Arrays.fill(memory.words, memory.top, oldTop, Words.POISON);
    }
  }

  private boolean mark(int base, long[][] locals, int maxLiveWords) {
    try {
      LongStack slots = memory.futureReferences.takeRoots(base);
      LongStack fields = memory.rootTable.takeRoots(base);
      otherRoots.clear();
      memory.temporary.addRoots(base, otherRoots);
      memory.pins.addRoots(base, otherRoots);
      marker.start(base, maxLiveWords);
      for (long[] terms : locals) {
        for (long term : terms) {
          marker.markFrom(term);
        }
      }
      marker.markFrom(slots);
      marker.markFrom(fields);
      marker.markFrom(otherRoots);
      if (marker.gaveUp()) {
        return false;
      }
      ClientCollection.Watcher watcher = memory.collector.client().watcher();
      if (watcher != null) {
        marker.neverGiveUp();
        watcher.afterMarking(base, marker);
      }
      return true;
    } catch (OutOfMemoryError e) {
      // No room for the marks. The program can go on until the area itself has to grow.
      return false;
    }
  }

  private void update(int base, long[][] locals, int keepBelow, Relocation relocation) {
    for (long[] terms : locals) {
      for (int index = 0; index < terms.length; index++) {
        terms[index] = relocation.forward(terms[index]);
      }
    }
    updateHeapRoots(memory, base, keepBelow, relocation);
  }

  /** Forwards the roots that were last taken, other than locals. The top must be the new one. */
  static void updateHeapRoots(Memory memory, int base, int keepBelow, Forwarding forwarding) {
    memory.futureReferences.update(base, keepBelow, forwarding);
    memory.rootTable.update(forwarding);
    memory.temporary.update(base, forwarding);
    memory.pins.update(forwarding);
  }
}
