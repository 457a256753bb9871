package dev.clp.kl1.machine.mrb;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.mrb.Ledger.Cause;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Hands out cells and takes back those that have lost their only reference (Kimura and Chikayama,
 * section 5.1). Nothing here collects.
 *
 * <p>A cell that cannot go to a free list is emptied instead: if it is old, a store into it may
 * have made it a root of this time slice.
 */
public final class Cells {
  static final int RECLAIMED_MARKER = 2;

  /** What stands in a cell that its only reader has given up. No term can lead to it. */
  private static final long RECLAIMED = Words.marker(RECLAIMED_MARKER, 0);

  private final Memory memory;
  private final FreeLists freeLists = new FreeLists();
  private final boolean recycles;
  private final boolean poisons;
  private final @Nullable Ledger ledger;

  public Cells(Memory memory, Capabilities capabilities) {
    this.memory = memory;
    this.recycles = capabilities.recycles();
    this.poisons = capabilities.poisons();
    this.ledger = capabilities.counts() ? new Ledger() : null;
  }

  public static boolean isReclaimed(long word) {
    return Words.isMarker(word, RECLAIMED_MARKER);
  }

  public @Nullable Ledger ledger() {
    return ledger;
  }

  public int allocatePair() {
    return allocate(FreeLists.PAIRS, Words.PAIR_WORDS, true);
  }

  /** The ledger counts only a block that is a value of the program. */
  public int allocateBlock(long header, boolean isValue) {
    return allocate(FreeLists.classOf(header), Layout.blockWords(header), isValue);
  }

  public void releasePair(int address, Cause cause) {
    long[] words = memory.words();
    words[address] = RECLAIMED;
    boolean listed = recycles && address >= memory.base();
    if (listed) {
      freeLists.add(FreeLists.PAIRS, words, address);
    } else {
      words[address + 1] = RECLAIMED;
    }
    if (ledger != null && recycles) {
      ledger.noteReclaimed(cause, address, Words.PAIR_WORDS, listed);
    }
  }

  public void releaseBlock(int address, Cause cause) {
    long[] words = memory.words();
    long header = words[address];
    int sizeClass = FreeLists.classOf(header);
    boolean listed = recycles && address >= memory.base() && sizeClass != FreeLists.NONE;
    if (poisons || !listed) {
      Arrays.fill(words, address + 1, address + Layout.blockWords(header), RECLAIMED);
    }
    if (listed) {
      freeLists.add(sizeClass, words, address);
    }
    if (ledger != null && recycles) {
      ledger.noteReclaimed(cause, address, Layout.blockWords(header), listed);
    }
  }

  /** Counts a cell that is overwritten where it stands as reclaimed and allocated again. */
  public void noteOverwritten(int address, int words, Cause cause) {
    if (ledger != null) {
      ledger.noteReclaimed(cause, address, words, false);
      ledger.noteTermAllocated(address, words, false);
    }
  }

  public void beginSlice() {
    freeLists.clear();
    if (ledger != null) {
      ledger.beginSlice(memory.top());
    }
  }

  public void endSlice() {
    freeLists.clear();
  }

  private int allocate(int sizeClass, int words, boolean isTerm) {
    int free = sizeClass == FreeLists.NONE ? sizeClass : freeLists.take(sizeClass, memory.words());
    int address = free == FreeLists.NONE ? memory.allocate(words) : free;
    if (ledger != null && isTerm) {
      ledger.noteTermAllocated(address, words, free != FreeLists.NONE);
    }
    return address;
  }
}
