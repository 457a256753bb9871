package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

/**
 * Every word that the dynamic area had when a cycle started, as a root of the semi-static area.
 * Dead cells count too, so no cell anywhere ever points to a reused one.
 */
final class DynamicCells extends RootSource {
  private final DynamicArea area;
  private final IncrementalMarker marker;

  // The addresses that have yet to be read.
  private int cursor;
  private int end;

  DynamicCells(DynamicArea area, IncrementalMarker marker) {
    this.area = area;
    this.marker = marker;
  }

  @Override
  protected void startSnapshot(boolean atOnce) {
    cursor = 0;
    end = area.top();
  }

  @Override
  protected int readSnapshot() {
    if (cursor >= end) {
      return 0;
    }
    cursor = read(cursor, Math.min(cursor + IncrementalMarker.SLICE_WORDS, end));
    return IncrementalMarker.SLICE_WORDS / Words.PAIR_WORDS;
  }

  @Override
  protected void beforeMoving(int base) {
    if (marker.isMarking()) {
      read(Math.max(base, cursor), end);
      end = Math.min(end, base);
    }
  }

  /** Returns where it stopped, which is past {@code to} if raw words lie across that. */
  private int read(int from, int to) {
    long[] words = area.words();
    int address = from;
    while (address < to) {
      long word = words[address];
      marker.shade(word);
      address += Layout.hasRawWords(word) ? Layout.firstSlotOfBlock(word) : 1;
    }
    return address;
  }
}
