package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Ledger.Cause;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Hands out cells and takes back those that have lost their only reference (Kimura and Chikayama,
 * section 5.1). Nothing here collects.
 *
 * <p>A cell that cannot go to a free list is emptied instead: if it is old, a store into it may
 * have made it a root of this time slice.
 */
final class Cells {
  private final Memory memory;
  private final FreeLists freeLists = new FreeLists();
  private final boolean recycles;
  private final boolean poisons;
  private final @Nullable Ledger ledger;

  Cells(Memory memory, MrbSettings settings, @Nullable Ledger ledger) {
    this.memory = memory;
    this.recycles = settings.mode() == MrbMode.FULL;
    this.poisons = settings.checks() || memory.isStressed();
    this.ledger = ledger;
  }

  /** Whether cells that are given up are used again before the next compaction. */
  boolean recycles() {
    return recycles;
  }

  /** Whether to tell of every cell that is given up: to recycle it, or to expose a later use. */
  boolean wantsDeadCells() {
    return recycles || poisons;
  }

  /** Whether the top of the area may be bumped without asking here. */
  boolean mayBeBypassed() {
    return !wantsDeadCells() && ledger == null;
  }

  int allocatePair() {
    return allocate(FreeLists.PAIRS, Words.PAIR_WORDS, true);
  }

  int allocateBlock(long header) {
    return allocate(FreeLists.classOf(header), Words.blockWords(header), Terms.isData(header));
  }

  void releasePair(int address, Cause cause) {
    long[] words = memory.words();
    words[address] = Terms.RECLAIMED;
    boolean listed = recycles && address >= memory.base();
    if (listed) {
      freeLists.add(FreeLists.PAIRS, words, address);
    } else {
      words[address + 1] = Terms.RECLAIMED;
    }
    if (ledger != null && recycles) {
      ledger.noteReclaimed(cause, address, Words.PAIR_WORDS, listed);
    }
  }

  void releaseBlock(int address, Cause cause) {
    long[] words = memory.words();
    long header = words[address];
    int sizeClass = FreeLists.classOf(header);
    boolean listed = recycles && address >= memory.base() && sizeClass != FreeLists.NONE;
    if (poisons || !listed) {
      Arrays.fill(words, address + 1, address + Words.blockWords(header), Terms.RECLAIMED);
    }
    if (listed) {
      freeLists.add(sizeClass, words, address);
    }
    if (ledger != null && recycles) {
      ledger.noteReclaimed(cause, address, Words.blockWords(header), listed);
    }
  }

  /** Counts a cell that is overwritten where it stands as reclaimed and allocated again. */
  void noteOverwritten(int address, int words, Cause cause) {
    if (ledger != null) {
      ledger.noteReclaimed(cause, address, words, false);
      ledger.noteTermAllocated(address, words);
    }
  }

  void beginSlice() {
    freeLists.clear();
    if (ledger != null) {
      ledger.beginSlice(memory.top());
    }
  }

  void endSlice() {
    freeLists.clear();
  }

  private int allocate(int sizeClass, int words, boolean isTerm) {
    int free = sizeClass == FreeLists.NONE ? sizeClass : freeLists.take(sizeClass, memory.words());
    int address = free == FreeLists.NONE ? memory.allocate(words) : free;
    if (ledger != null && isTerm) {
      ledger.noteTermAllocated(address, words);
      ledger.noteFreeListTakes(free == FreeLists.NONE ? 0 : 1);
    }
    return address;
  }
}
