package dev.clp.internal.ops;

import static dev.clp.internal.word.Words.NIL;

import dev.clp.internal.heap.Memory;

/** Makes a dynamic list from front to back, between two collection points. */
final class ListBuilder {
  private final Memory memory;
  private long head = NIL;
  private long last = NIL;

  ListBuilder(Memory memory) {
    this.memory = memory;
  }

  void add(long element) {
    long cell = memory.cons(element, NIL);
    attach(cell);
    last = cell;
  }

  void addAll(String operation, long list) {
    for (ListWalk walk = new ListWalk(operation, list, memory); walk.advance(); ) {
      add(walk.element());
    }
  }

  /** The list, with {@code tail} as the cdr of its last cell. */
  long endWith(long tail) {
    attach(tail);
    return head;
  }

  private void attach(long rest) {
    if (last == NIL) {
      head = rest;
    } else {
      memory.initialize(last, 1, rest);
    }
  }
}
