package dev.clp.kl1.machine.mrb;

import dev.clp.internal.word.Words;

/**
 * What one run does with its cells. It is derived once, from the settings, and the machine and its
 * engines read it instead of asking which mode they are in.
 *
 * @param keepsBit whether pointers can be white at all
 * @param recycles whether there are free lists, so that every cell must be made and read by the
 *     store, and its colour is exact enough to find deadlocks as they arise
 * @param poisons whether a cell that is given up is overwritten, so that a wrongly white pointer
 *     shows
 * @param checks whether the heap is examined between reductions
 * @param counts whether a {@link Ledger} is kept
 */
public record Capabilities(
    boolean keepsBit, boolean recycles, boolean poisons, boolean checks, boolean counts) {

  public static Capabilities of(MrbSettings settings, boolean isStressed) {
    return new Capabilities(
        settings.mode() != MrbMode.OFF,
        settings.mode().hasFreeLists(),
        settings.checks() || isStressed,
        settings.checks(),
        settings.counts());
  }

  /** Whether an engine must run the {@code collect} instructions. */
  public boolean collects() {
    return keepsBit && (recycles || poisons);
  }

  /** Whether the top of the heap may be bumped without asking {@link Cells}. */
  public boolean bumps() {
    return !recycles && !poisons && !counts;
  }

  /** A pointer to a new cell, which is white unless the bit is off. */
  public long fresh(long blackPointer) {
    return keepsBit ? Words.white(blackPointer) : blackPointer;
  }
}
