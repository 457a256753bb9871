package dev.clp.kl1.machine.term;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.PredicateId;

/** Makes and reads whole structures, for Java code. White elements are given up to the result. */
public final class Structures {
  private Structures() {}

  public static long block(Store store, long header, long... elements) {
    long block = store.newBlock(header);
    for (int i = 0; i < elements.length; i++) {
      store.initialize(block, i, elements[i]);
    }
    return block;
  }

  public static long vector(Store store, long... elements) {
    return block(store, Terms.vectorHeader(elements.length), elements);
  }

  /** What PDSS calls a predicate's code: the vector of its module, name and arity. */
  public static long code(Store store, PredicateId id) {
    return vector(store, Terms.atom(id.module()), Terms.atom(id.name()), id.arity());
  }

  /** An element of a functor or vector, or a list cell's head as 0 and its tail as 1. */
  public static long part(Store store, long structure, int index) {
    if (Words.isCons(structure)) {
      return index == 0 ? store.head(structure) : store.tail(structure);
    }
    return store.element(structure, index);
  }
}
