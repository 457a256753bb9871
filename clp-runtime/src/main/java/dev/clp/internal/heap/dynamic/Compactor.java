package dev.clp.internal.heap.dynamic;

import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.util.LongStack;

/**
 * Compacts the dynamic area from some address up, in the three steps of the paper's section 3.3:
 * mark, relocate, update.
 */
public final class Compactor {
  private final DynamicArea area;
  private final RootSet roots;
  private final ClientCollection client;
  private final Policy policy;
  private final Marker marker;
  private final Relocation slider;
  private final Relocation twoPointers;

  public Compactor(DynamicArea area, RootSet roots, ClientCollection client, Policy policy) {
    this.area = area;
    this.roots = roots;
    this.client = client;
    this.policy = policy;
    MarkBitmap marks = new MarkBitmap();
    this.marker = new Marker(area, marks);
    this.slider = new Slider(area, marks);
    this.twoPointers = new TwoPointers(area, marks);
  }

  /**
   * Returns whether the region was compacted; if not, nothing has changed.
   *
   * @param locals the running function's live terms, updated in place
   * @param liveLimit the live words past which it gives up
   * @param keepBelow the highest scope boundary that will still be in use, other than the new top
   */
  public boolean compact(int base, long[][] locals, int liveLimit, int keepBelow) {
    if (!mark(base, locals, liveLimit)) {
      return false;
    }
    int oldTop = area.top();
    Relocation relocation = relocate(base);
    update(base, client.withKeptTerms(locals), keepBelow, relocation);
    poisonUpTo(oldTop);
    return true;
  }

  /** The words that the last marking found live, before it ended or gave up. */
  public int markedWords() {
    return marker.liveWords();
  }

  /** Frees a region that no root points into. */
  public void discard(int base) {
    roots.beforeMoving(base);
    int oldTop = area.top();
    area.lowerTop(base);
    poisonUpTo(oldTop);
  }

  private boolean mark(int base, long[][] locals, int liveLimit) {
    try {
      LongStack[] heapRoots = roots.take(base);
      marker.start(base, liveLimit);
      for (long[] terms : locals) {
        for (long term : terms) {
          marker.markFrom(term);
        }
      }
      for (LongStack terms : heapRoots) {
        marker.markFrom(terms);
      }
      if (marker.gaveUp()) {
        return false;
      }
      marker.neverGiveUp();
      client.afterMarking(base, marker);
      return true;
    } catch (OutOfMemoryError e) {
      // No room for the marks. The program can go on until the area itself has to grow.
      return false;
    }
  }

  private Relocation relocate(int base) {
    roots.beforeMoving(base);
    boolean usesTwoPointers = policy.settings().twoPointers() && !area.hasBlocksFrom(base);
    Relocation relocation = usesTwoPointers ? twoPointers : slider;
    relocation.relocate(base, marker.liveWords());
    area.lowerTop(base + marker.liveWords());
    return relocation;
  }

  private void update(int base, long[][] locals, int keepBelow, Relocation relocation) {
    for (long[] terms : locals) {
      for (int index = 0; index < terms.length; index++) {
        terms[index] = relocation.forward(terms[index]);
      }
    }
    roots.forward(base, keepBelow, relocation);
  }

  /** Comes last, since {@link TwoPointers} keeps the new addresses in the freed words. */
  private void poisonUpTo(int oldTop) {
    if (policy.poisonsFreedWords()) {
      area.poisonUpTo(oldTop);
    }
  }
}
