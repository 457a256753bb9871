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
  private final Slider slider;

  Compactor(Memory memory) {
    this.memory = memory;
    MarkBitmap marks = new MarkBitmap();
    this.marker = new Marker(memory, marks);
    this.slider = new Slider(memory, marks);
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
    slider.relocate(base, marker.liveWords());
    lowerTop(base + marker.liveWords());
    update(base, locals, keepBelow);
    return true;
  }

  /** Frees everything from {@code newTop} up. */
  void lowerTop(int newTop) {
    if (memory.isStressed()) {
      Arrays.fill(memory.words, newTop, memory.top, Words.POISON);
    }
    memory.top = newTop;
  }

  private boolean mark(int base, long[][] locals, int maxLiveWords) {
    try {
      LongStack slots = memory.futureReferences.takeRoots(base);
      LongStack fields = memory.rootTable.takeRoots(base);
      marker.start(base, maxLiveWords);
      for (long[] terms : locals) {
        for (long term : terms) {
          marker.markFrom(term);
        }
      }
      marker.markFrom(slots);
      marker.markFrom(fields);
      return !marker.gaveUp();
    } catch (OutOfMemoryError e) {
      // No room for the marks. The program can go on until the area itself has to grow.
      return false;
    }
  }

  private void update(int base, long[][] locals, int keepBelow) {
    for (long[] terms : locals) {
      for (int index = 0; index < terms.length; index++) {
        terms[index] = slider.forward(terms[index]);
      }
    }
    memory.futureReferences.update(base, keepBelow, slider);
    memory.rootTable.update(slider);
  }
}
