package dev.clp.internal.heap.dynamic;

import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;

/**
 * The paper's first step: marks what the roots reach within a region, and gives up as soon as too
 * much of it proves live. It never follows a pointer out of the region, and changes no cell.
 */
final class Marker implements ClientCollection.Marks {
  private final DynamicArea area;
  private final MarkBitmap marks;

  /** Pointers into the region that have yet to be followed. */
  private final LongStack pending = new LongStack();

  private final long[] batch = new long[32];

  // Written only so that the reads ahead are not optimised away.
  @SuppressWarnings("unused")
  private long fetched;

  private int base;
  private int regionWords;
  private int liveLimit;
  private int liveWords;

  Marker(DynamicArea area, MarkBitmap marks) {
    this.area = area;
    this.marks = marks;
  }

  void start(int base, int liveLimit) {
    this.base = base;
    this.regionWords = area.top() - base;
    this.liveLimit = liveLimit;
    liveWords = 0;
    pending.clear();
    marks.reset(regionWords);
  }

  int liveWords() {
    return liveWords;
  }

  boolean gaveUp() {
    return liveWords > liveLimit;
  }

  void markFrom(LongStack roots) {
    for (int index = 0; index < roots.size() && !gaveUp(); index++) {
      if (isInRegion(roots.get(index))) {
        markFrom(roots.get(index));
      }
    }
  }

  void neverGiveUp() {
    liveLimit = Policy.NO_LIMIT;
  }

  @Override
  public boolean isMarked(int address) {
    return marks.isMarked(address - base);
  }

  @Override
  public int nextMarked(int address) {
    int offset = marks.nextMarked(address - base);
    return offset < 0 ? -1 : base + offset;
  }

  @Override
  @OutOfLine
  public void markFrom(long root) {
    follow(root);
    while (!pending.isEmpty() && !gaveUp()) {
      int count = fetchBatch();
      for (int index = 0; index < count; index++) {
        long pointer = batch[index];
        if (Words.isPair(pointer)) {
          markPairs(pointer);
        } else {
          markBlock(Words.address(pointer));
        }
      }
    }
  }

  /** Reads a word of each of the next few objects, so that their cache misses overlap. */
  private int fetchBatch() {
    long[] words = area.words();
    int count = Math.min(pending.size(), batch.length);
    long sum = 0;
    for (int index = 0; index < count; index++) {
      long pointer = pending.pop();
      batch[index] = pointer;
      sum += words[Words.address(pointer)];
    }
    fetched = sum;
    return count;
  }

  /** Goes on from pair to pair for as long as it can, so that a flat list needs no stack. */
  private void markPairs(long first) {
    long[] words = area.words();
    int live = liveWords;
    long pointer = first;
    while (live <= liveLimit) {
      int address = Words.address(pointer);
      if (!marks.markPair(address - base)) {
        break;
      }
      live += Words.PAIR_WORDS;
      long car = words[address];
      long cdr = words[address + 1];
      if (isInRegion(car) && Words.isPair(car)) {
        follow(cdr);
        pointer = car;
      } else {
        follow(car);
        if (!isInRegion(cdr) || !Words.isPair(cdr)) {
          follow(cdr);
          break;
        }
        pointer = cdr;
      }
    }
    liveWords = live;
  }

  private void markBlock(int address) {
    if (marks.isMarked(address - base)) {
      return;
    }
    long[] words = area.words();
    long header = words[address];
    int blockWords = Layout.blockWords(header);
    marks.markRange(address - base, blockWords);
    liveWords += blockWords;
    int firstSlot = address + Layout.firstSlotOfBlock(header);
    for (int slot = address + blockWords - 1; slot >= firstSlot; slot--) {
      follow(words[slot]);
    }
  }

  private void follow(long word) {
    if (isInRegion(word)) {
      pending.push(word);
    }
  }

  private boolean isInRegion(long word) {
    long offset = Words.offsetIn(word, area.area(), base);
    return offset >= 0 && offset < regionWords;
  }
}
