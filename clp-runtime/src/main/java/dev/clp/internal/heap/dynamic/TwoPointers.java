package dev.clp.internal.heap.dynamic;

import dev.clp.internal.word.Words;

/**
 * The relocation of the paper's section 3.3, for a region of nothing but conses. One pointer looks
 * down from the top for live cells and another up from the bottom for dead ones; each live cell
 * moves into a dead one and leaves its new address behind, until the two meet.
 */
final class TwoPointers implements Relocation {
  private final DynamicArea area;
  private final MarkBitmap marks;
  private int newTop;
  private int vacatedWords;

  TwoPointers(DynamicArea area, MarkBitmap marks) {
    this.area = area;
    this.marks = marks;
  }

  @Override
  public void relocate(int base, int liveWords) {
    long[] words = area.words();
    newTop = base + liveWords;
    vacatedWords = area.top() - newTop;
    int free = base + marks.nextUnmarked(0);
    for (int active = area.top() - Words.PAIR_WORDS; active >= newTop; active -= Words.PAIR_WORDS) {
      if (marks.isMarked(active - base)) {
        words[free] = words[active];
        words[free + 1] = words[active + 1];
        words[active] = free;
        free = base + marks.nextUnmarked(free + Words.PAIR_WORDS - base);
      }
    }
    for (int address = base; address < newTop; address++) {
      words[address] = forward(words[address]);
    }
  }

  @Override
  public long forward(long word) {
    long offset = Words.offsetIn(word, area.area(), newTop);
    if (offset < 0 || offset >= vacatedWords) {
      return word;
    }
    return Words.withAddress(word, (int) area.words()[Words.address(word)]);
  }
}
