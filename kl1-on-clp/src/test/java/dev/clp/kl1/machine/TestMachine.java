package dev.clp.kl1.machine;

import dev.clp.Heap;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.kl1.machine.gc.MrbChecker;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.machine.mrb.MrbSettings;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import java.util.function.Consumer;

/** A machine on a heap of its own, for tests that build cells by hand. */
final class TestMachine {
  private TestMachine() {}

  static void run(MrbMode mode, Consumer<Machine> test) {
    try (Heap heap = Heap.create()) {
      heap.run(() -> test.accept(new Machine(new MrbSettings(mode, true, false))));
    }
  }

  static LongStack roots(long... terms) {
    LongStack roots = new LongStack();
    for (long term : terms) {
      roots.push(term);
    }
    return roots;
  }

  static void check(long... terms) {
    new MrbChecker(Memory.current(), true).check(roots(terms));
  }

  static long vector(Store store, long... elements) {
    long vector = store.newBlock(Terms.vectorHeader(elements.length));
    for (int i = 0; i < elements.length; i++) {
      store.initialize(vector, i, elements[i]);
    }
    return vector;
  }
}
