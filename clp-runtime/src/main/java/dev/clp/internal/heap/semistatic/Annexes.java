package dev.clp.internal.heap.semistatic;

import dev.clp.internal.heap.policy.HeapState;
import org.jspecify.annotations.Nullable;

/** Counts the memory of an area's annexes, and stops counting those that a cycle did not keep. */
final class Annexes {
  private final HeapState state;
  private @Nullable Annex all;
  private @Nullable Annex unexamined;
  private long cycle;
  private long heldWords;
  private long usedWords;

  Annexes(HeapState state) {
    this.state = state;
  }

  /** The words of all annexes that may be live. */
  long heldWords() {
    return heldWords;
  }

  /** The words of those that were made or kept since the last cycle started. */
  long usedWords() {
    return usedWords;
  }

  void add(Annex annex) {
    annex.keptInCycle = cycle;
    annex.next = all;
    all = annex;
  }

  void resize(Annex annex, long changeWords) {
    state.addSemiStaticBytes(changeWords * Long.BYTES);
    annex.words += changeWords;
    heldWords += changeWords;
    usedWords += annex.keptInCycle == cycle ? changeWords : 0;
  }

  void startCycle() {
    cycle++;
    usedWords = 0;
    unexamined = all;
    all = null;
  }

  /** Makes an annex outlive this cycle, and returns whether it has yet to be read. */
  boolean keep(Annex annex) {
    if (annex.keptInCycle == cycle) {
      return false;
    }
    annex.keptInCycle = cycle;
    usedWords += annex.words;
    return true;
  }

  void keepAll() {
    for (Annex annex = unexamined; annex != null; annex = annex.next) {
      keep(annex);
    }
  }

  /** When marking has ended: examines one annex, and returns whether there was one. */
  boolean releaseNext() {
    Annex annex = unexamined;
    if (annex == null) {
      return false;
    }
    unexamined = annex.next;
    if (annex.keptInCycle == cycle) {
      add(annex);
    } else {
      annex.next = null;
      resize(annex, -annex.words);
    }
    return true;
  }

  void clear() {
    all = null;
    unexamined = null;
    heldWords = 0;
    usedWords = 0;
  }
}
