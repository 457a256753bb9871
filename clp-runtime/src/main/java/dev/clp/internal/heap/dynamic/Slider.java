package dev.clp.internal.heap.dynamic;

import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

/**
 * The paper's second step: moves the marked objects to the bottom of the region. The paper swaps
 * cells with two pointers, which needs cells of one size. Sliding handles blocks too, and keeps
 * cells in the order they were made.
 */
final class Slider implements Relocation {
  private final DynamicArea area;
  private final MarkBitmap marks;

  // The part of the region whose live words move: all that lies above its first dead word.
  private int base;
  private int firstMoved;
  private int movedWords;

  Slider(DynamicArea area, MarkBitmap marks) {
    this.area = area;
    this.marks = marks;
  }

  @Override
  public void relocate(int base, int liveWords) {
    this.base = base;
    firstMoved = base + marks.nextUnmarked(0);
    movedWords = firstMoved - base == liveWords ? 0 : area.top() - firstMoved;
    if (movedWords == 0) {
      return;
    }
    marks.count();
    slide();
  }

  @Override
  public long forward(long word) {
    long offset = Words.offsetIn(word, area.area(), firstMoved);
    if (offset < 0 || offset >= movedWords) {
      return word;
    }
    return Words.withAddress(word, base + marks.liveWordsBefore(Words.address(word) - base));
  }

  /** Goes word by word, not run by run: the ends of short runs would be mispredicted. */
  private void slide() {
    long[] words = area.words();
    int to = base;
    int endOfRawWords = 0;
    for (int group = 0; group < marks.groupCount(); group++) {
      int first = base + group * Long.SIZE;
      for (long rest = marks.group(group); rest != 0; rest &= rest - 1) {
        int from = first + Long.numberOfTrailingZeros(rest);
        long word = words[from];
        if (from >= endOfRawWords) {
          if (Layout.hasRawWords(word)) {
            endOfRawWords = from + Layout.firstSlotOfBlock(word);
          }
          word = forward(word);
        }
        words[to++] = word;
      }
    }
  }
}
