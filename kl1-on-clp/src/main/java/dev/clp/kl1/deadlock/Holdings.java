package dev.clp.kl1.deadlock;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.gc.KeptTerms;
import dev.clp.kl1.machine.term.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The variables that stuck goals held when they were freed. A goal that later waits for ever for
 * one of them is a consequence of that deadlock, and no new one. The goals themselves are not kept,
 * since they might keep alive all of an endless stream.
 */
final class Holdings {
  /**
   * @param isInput whether the holder could only have read the variable. What it is bound to later
   *     may hold variables for answers.
   */
  record Holder(Deadlock deadlock, boolean isInput) {}

  /** A term that is valid until the time slice ends. */
  record Holding(long term, Holder holder) {}

  private static final int MAX_SIZE = 1 << 16;

  private final Store store;
  private final KeptTerms terms;
  private final List<Holder> holders = new ArrayList<>();

  Holdings(Store store, KeptTerms terms) {
    this.store = store;
    this.terms = terms;
  }

  int size() {
    return holders.size();
  }

  void add(long variable, Holder holder) {
    if (holders.size() < MAX_SIZE) {
      terms.add(variable);
      holders.add(holder);
    }
  }

  /** Removes and returns those that have been bound. */
  List<Holding> takeBound() {
    return take(false);
  }

  /** Removes and returns all that may lead to a waiting goal. */
  List<Holding> takeAllButUnboundInputs() {
    return take(true);
  }

  void removeIf(Predicate<Deadlock> isOver) {
    for (int i = holders.size() - 1; i >= 0; i--) {
      if (isOver.test(holders.get(i).deadlock())) {
        remove(i);
      }
    }
  }

  private List<Holding> take(boolean takesOutputs) {
    List<Holding> taken = new ArrayList<>();
    for (int i = holders.size() - 1; i >= 0; i--) {
      long term = store.deref(terms.get(i));
      if (!Words.isVariable(term) || (takesOutputs && !holders.get(i).isInput())) {
        taken.add(new Holding(term, holders.get(i)));
        remove(i);
      }
    }
    return taken;
  }

  private void remove(int index) {
    terms.remove(index);
    holders.set(index, holders.get(holders.size() - 1));
    holders.remove(holders.size() - 1);
  }
}
