package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;

/** Makes vectors, given arguments that have been checked. */
final class Vectors {
  private final Store store;

  Vectors(Store store) {
    this.store = store;
  }

  long zeros(int length) {
    long vector = store.newBlock(Terms.vectorHeader(length));
    for (int i = 0; i < length; i++) {
      store.initialize(vector, i, 0);
    }
    return vector;
  }

  /** The vector of the elements of a list that is known to end. */
  long fromList(long list) {
    int length = 0;
    for (long rest = list; rest != Words.NIL; rest = store.deref(store.tail(rest))) {
      length++;
    }
    long vector = store.newBlock(Terms.vectorHeader(length));
    long rest = list;
    for (int i = 0; i < length; i++) {
      store.initialize(vector, i, store.head(rest));
      rest = store.deref(store.tail(rest));
    }
    return vector;
  }
}
