package dev.clp.internal.heap.dynamic;

import dev.clp.ConsKind;
import dev.clp.internal.heap.core.Area;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.heap.policy.AreaSizer;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * The dynamic cells: one array, filled from the bottom by bumping the top. Nothing here collects.
 *
 * <p>The heap extends this class, so that allocation and {@code car} read fields of the one object
 * that woven code holds.
 */
public abstract class DynamicArea extends HeapState implements Area {
  private static final long[] NO_WORDS = {};

  protected final long area;

  /** See {@link #words()}. */
  public long[] words = NO_WORDS;

  /** The semi-static area's arrays, which that area keeps here to save every read two steps. */
  public long[][] chunks = {};

  /** Allocation past this address must make room first. */
  private int limit;

  /** No block lies above this address. */
  private int lastBlock = -1;

  protected DynamicArea(int heapId) {
    this.area = Words.dynamicArea(heapId);
  }

  /** Does as {@link Supply#makeRoom}. */
  protected abstract void makeRoom(int wordCount);

  /** Throws if the word points into another heap. */
  public abstract void requireUsable(long word);

  /** The area bits of pointers into this area. */
  public long area() {
    return area;
  }

  public int heapId() {
    return Words.heapId(area);
  }

  /**
   * The array, which allocation and collection may replace. Only the few classes that own a layout
   * or a hot path may ask for it, and the architecture's test names them.
   */
  public long[] words() {
    return words;
  }

  public int limit() {
    return limit;
  }

  /** Reserves dynamic words and returns their address. All must be filled before any collection. */
  public int allocate(int wordCount) {
    int address = bump(wordCount);
    lastBlock = address;
    return address;
  }

  /**
   * Returns the address for a new block, which is no part of the area until {@link #endBlock}. So
   * an error while it is being filled leaves nothing behind. Nothing else may be allocated
   * meanwhile.
   */
  public int beginBlock(int wordCount) {
    if (wordCount > limit - top) {
      makeRoom(wordCount);
    }
    int address = top;
    lastBlock = address + wordCount - 1;
    return address;
  }

  public void endBlock() {
    top = lastBlock + 1;
  }

  /** Reads the top anew after the test, or the JIT would spill all that it derives from it. */
  private int bump(int wordCount) {
    if (wordCount > limit - top) {
      makeRoom(wordCount);
    }
    int address = top;
    top = address + wordCount;
    return address;
  }

  /**
   * Makes room for so many words above the top, for a client that bumps a copy of the top itself.
   * Returns the highest top that still leaves that room. In a worker's view the top may move.
   */
  public int reserve(int wordCount) {
    if (wordCount > limit - top) {
      makeRoom(wordCount);
    }
    return limit - wordCount;
  }

  /** Takes over such a copy. The client must do so before it calls anything else here. */
  public void raiseTop(int newTop) {
    top = newTop;
    lastBlock = newTop - 1;
  }

  @Override
  public long block(long header) {
    int wordCount = Layout.blockWords(header);
    int address = beginBlock(wordCount);
    words[address] = header;
    Arrays.fill(words, address + 1, address + wordCount, 0);
    endBlock();
    return Words.blockPointer(header, area, address);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    words[Words.address(pointer) + offset] = word;
  }

  @Override
  public long cons(long car, long cdr) {
    if (Words.PAIR_WORDS > limit - top) {
      makeRoom(Words.PAIR_WORDS);
    }
    int address = top;
    top = address + Words.PAIR_WORDS;
    long[] cells = words;
    cells[address + 1] = cdr;
    cells[address] = car;
    return area + address;
  }

  /** Two conses, the second the cdr of the first. No call comes before they are filled. */
  public long cons(long first, long second, long rest) {
    int address = bump(2 * Words.PAIR_WORDS);
    long[] cells = words;
    long pointer = area | (address & Words.ADDRESS_MASK);
    cells[address] = first;
    cells[address + 3] = rest;
    cells[address + 1] = pointer + Words.PAIR_WORDS;
    cells[address + 2] = second;
    return pointer;
  }

  /** Three conses, each the cdr of the one before. */
  public long cons(long first, long second, long third, long rest) {
    int address = bump(3 * Words.PAIR_WORDS);
    long[] cells = words;
    long pointer = area | (address & Words.ADDRESS_MASK);
    cells[address] = first;
    cells[address + 5] = rest;
    cells[address + 1] = pointer + Words.PAIR_WORDS;
    cells[address + 2] = second;
    cells[address + 3] = pointer + 2 * Words.PAIR_WORDS;
    cells[address + 4] = third;
    return pointer;
  }

  /**
   * Turns round a proper list whose conses are all young, and so need no barrier. Makes no call.
   */
  public long reverseYoung(long list) {
    long[] cells = words;
    long reversed = Words.NIL;
    long rest = list;
    while (rest != Words.NIL) {
      int cdr = (int) (rest & Words.ADDRESS_MASK) + 1;
      long next = cells[cdr];
      cells[cdr] = reversed;
      reversed = rest;
      rest = next;
    }
    return reversed;
  }

  @Override
  public ConsKind kind() {
    return ConsKind.DYNAMIC;
  }

  @Override
  public long liveWords() {
    return top;
  }

  @Override
  public long reservedWords() {
    return capacityWords;
  }

  /** For a shared heap: has allocation go on in another stretch of the array. */
  public void setBounds(int newTop, int newLimit) {
    top = newTop;
    limit = newLimit;
  }

  /** For a shared heap: makes the rest of the stretch a dead object. */
  public void padToLimit() {
    Layout.pad(words, top, limit);
  }

  /** For a worker's view. The owner's own is not written, since other threads read it. */
  public void followArrayOf(DynamicArea owner) {
    if (words != owner.words) {
      words = owner.words;
    }
  }

  /** Frees all cells and the array, for a heap that is closed. */
  protected void clear() {
    lowerTop(0);
    replaceArray(NO_WORDS);
    scope = Scope.TOP_LEVEL;
  }

  boolean hasBlocksFrom(int address) {
    return lastBlock >= address;
  }

  /** Frees the words from the new top up. */
  void lowerTop(int newTop) {
    reclaimedWords += top - newTop;
    top = newTop;
    lastBlock = Math.min(lastBlock, newTop - 1);
  }

  /** Overwrites freed words, so that a stale term is noticed. */
  void poisonUpTo(int oldTop) {
    if (oldTop > top) {
      Arrays.fill(words, top, Math.min(oldTop, capacityWords), Words.POISON);
    }
  }

  /** Goes over to the array that the live cells have been copied to. */
  void switchTo(long[] newWords, int newTop, boolean hasBlocks) {
    replaceArray(newWords);
    reclaimedWords += top - newTop;
    top = newTop;
    lastBlock = hasBlocks ? newTop - 1 : -1;
  }

  /** Returns whether Java had the memory. */
  boolean tryResize(int newCapacityWords) {
    try {
      replaceArray(Arrays.copyOf(words, newCapacityWords));
      return true;
    } catch (OutOfMemoryError e) {
      return false;
    }
  }

  /** Lets go of the array, which must be given back before anything else is done here. */
  Spill spill() {
    Spill spill = new Spill(words, top);
    words = NO_WORDS;
    return spill;
  }

  void openReserve() {
    limit = capacityWords;
  }

  void closeReserve() {
    limit = AreaSizer.withoutReserve(capacityWords);
  }

  /** The call comes first, so that a stack overflow in it leaves nothing half changed. */
  void replaceArray(long[] newWords) {
    limit = AreaSizer.withoutReserve(newWords.length);
    words = newWords;
    capacityWords = newWords.length;
  }
}
