package dev.clp.internal.heap;

import dev.clp.internal.word.Words;

/**
 * The paper's second step: moves the marked objects to the bottom of the region. The paper swaps
 * cells with two pointers, which needs cells of one size. Sliding handles blocks too, and keeps
 * cells in the order they were made.
 */
final class Slider implements Relocation {
  private final Memory memory;
  private final MarkBitmap marks;

  // The part of the region whose live words move: all that lies above its first dead word.
  private int base;
  private int firstMoved;
  private int movedWords;

  Slider(Memory memory, MarkBitmap marks) {
    this.memory = memory;
    this.marks = marks;
  }

  @Override
  public void relocate(int base, int liveWords) {
    this.base = base;
    firstMoved = base + marks.nextUnmarked(0);
    movedWords = firstMoved - base == liveWords ? 0 : memory.top - firstMoved;
    if (movedWords == 0) {
      return;
    }
    marks.count();
    int to = base;
    for (int run = marks.nextMarked(0); run >= 0; ) {
      int end = marks.nextUnmarked(run);
      moveRun(base + run, base + end, to);
      to += end - run;
      run = marks.nextMarked(end);
    }
  }

  @Override
  public long forward(long word) {
    long offset = Words.offsetIn(word, memory.area(), firstMoved);
    if (offset < 0 || offset >= movedWords) {
      return word;
    }
    return Words.withAddress(word, base + marks.liveWordsBefore(Words.address(word) - base));
  }

  private void moveRun(int start, int end, int destination) {
    long[] words = memory.words;
    int distance = start - destination;
    int from = start;
    while (from < end) {
      long word = words[from];
      if (Words.isByteHeader(word)) {
        int blockWords = Words.blockWords(word);
        System.arraycopy(words, from, words, from - distance, blockWords);
        from += blockWords;
      } else {
        words[from - distance] = forward(word);
        from++;
      }
    }
  }
}
