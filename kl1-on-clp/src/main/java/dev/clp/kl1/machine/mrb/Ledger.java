package dev.clp.kl1.machine.mrb;

import dev.clp.kl1.code.Opcode;
import java.util.Arrays;

/**
 * The measurements of Kimura and Chikayama's section 6. As there, words are those of variables and
 * structures, not of goal records, and a cell that is reused or updated in place counts as
 * reclaimed and then allocated again.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals only index private counters.
public final class Ledger {
  /** What gave a cell up. */
  public enum Cause {
    DEREFERENCE,
    COLLECT_LIST,
    COLLECT_VECTOR,
    COLLECT_VALUE,
    REUSE,
    UPDATE_IN_PLACE,
    /** A goal record whose goal has started. Its words are in no other figure. */
    GOAL_STARTED
  }

  /** Lifetimes fall into classes: up to 1 reduction, up to 10, and so on; the last is open. */
  public static final int LIFETIME_CLASSES = 7;

  private static final int LIFETIME_FACTOR = 10;

  private final long[] instructions = new long[Opcode.values().length];
  private final long[] reclaimedWords = new long[Cause.values().length];
  private final long[] wordsByLifetime = new long[LIFETIME_CLASSES];
  private long wordsOlderThanSlice;
  private long totalWords;
  private long unreclaimedWords;
  private long peakWords;
  private long freeListTakes;
  private long freeListReturns;

  // The reduction that made each cell of this slice, by its distance from the slice's start. Older
  // cells may have moved, so their age is not known.
  private long[] births = new long[0];
  private int sliceStart;

  public void noteInstruction(Opcode opcode) {
    instructions[opcode.ordinal()]++;
  }

  public long executions(Opcode opcode) {
    return instructions[opcode.ordinal()];
  }

  public long reclaimedWords(Cause cause) {
    return reclaimedWords[cause.ordinal()];
  }

  public long totalWords() {
    return totalWords;
  }

  /** The most words that were allocated and not reclaimed by the MRB, whatever clp collected. */
  public long peakWords() {
    return peakWords;
  }

  public long freeListTakes() {
    return freeListTakes;
  }

  public long freeListReturns() {
    return freeListReturns;
  }

  /** The words reclaimed in the time slice that made them, at an age in the given class. */
  public long wordsWithLifetime(int lifetimeClass) {
    return wordsByLifetime[lifetimeClass];
  }

  /** The words reclaimed in a later time slice than the one that made them. */
  public long wordsOlderThanSlice() {
    return wordsOlderThanSlice;
  }

  /** The longest lifetime, in reductions, of any class but the last. */
  public static long lifetimeBound(int lifetimeClass) {
    long bound = 1;
    for (int i = 0; i < lifetimeClass; i++) {
      bound *= LIFETIME_FACTOR;
    }
    return bound;
  }

  void beginSlice(int top) {
    sliceStart = top;
  }

  void noteTermAllocated(int address, int words, boolean fromFreeList) {
    freeListTakes += fromFreeList ? 1 : 0;
    totalWords += words;
    unreclaimedWords += words;
    peakWords = Math.max(peakWords, unreclaimedWords);
    int offset = address - sliceStart;
    if (offset >= births.length) {
      births = Arrays.copyOf(births, offset + offset / 2 + 1);
    }
    if (offset >= 0) {
      births[offset] = executions(Opcode.COMMIT);
    }
  }

  void noteReclaimed(Cause cause, int address, int words, boolean toFreeList) {
    reclaimedWords[cause.ordinal()] += words;
    if (cause == Cause.GOAL_STARTED) {
      return;
    }
    unreclaimedWords -= words;
    freeListReturns += toFreeList ? 1 : 0;
    if (address < sliceStart) {
      wordsOlderThanSlice += words;
    } else {
      wordsByLifetime[classOf(executions(Opcode.COMMIT) - births[address - sliceStart])] += words;
    }
  }

  private static int classOf(long lifetime) {
    int lifetimeClass = 0;
    while (lifetimeClass < LIFETIME_CLASSES - 1 && lifetime > lifetimeBound(lifetimeClass)) {
      lifetimeClass++;
    }
    return lifetimeClass;
  }
}
