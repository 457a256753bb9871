package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Copier;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;

/** Changes to several conses that are made all together or, after any error, not at all. */
public final class Changes {
  private final Memory memory;

  /** Triples of a cons, an offset and a value. */
  private final LongStack stores = new LongStack();

  Changes(Memory memory) {
    this.memory = memory;
  }

  /** Gives the conses of a list the elements of another, which must be no longer. */
  @RawWords
  public static void setElements(long list, long elements, Memory memory) {
    Changes changes = new Changes(memory);
    long cell = list;
    for (long rest = elements; Words.isCons(rest); rest = ClpOps.cdr(rest, memory)) {
      long next = ClpOps.cdr(cell, memory);
      changes.add(cell, 0, ClpOps.car(rest, memory));
      cell = next;
    }
    changes.commit();
  }

  /** Does all that can fail in a store, and changes nothing yet. */
  void add(long cons, int offset, long value) {
    memory.requireChangeable(cons);
    memory.requireUsable(value);
    stores.push(cons);
    stores.push(offset);
    stores.push(Words.isShortLived(cons) ? value : Copier.forSemiStatic(value, memory));
  }

  void commit() {
    if (!stores.isEmpty()) {
      memory.prepareStores(stores.size() / 3);
    }
    for (int index = 0; index < stores.size(); index += 3) {
      memory.store(stores.get(index), (int) stores.get(index + 1), stores.get(index + 2));
    }
  }
}
