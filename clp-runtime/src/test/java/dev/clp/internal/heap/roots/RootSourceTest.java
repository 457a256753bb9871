package dev.clp.internal.heap.roots;

import static dev.clp.internal.word.Words.NIL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Forwarding;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import org.junit.jupiter.api.Test;

/** A new kind of root is added to the set and nowhere else, and every collector honours it. */
@RawWords
class RootSourceTest {
  private static final long[][] NO_LOCALS = {};

  /** One word, which may point into either area. */
  private static final class Register extends RootSource {
    private final Memory memory;
    private long term = NIL;

    Register(Memory memory) {
      this.memory = memory;
    }

    @Override
    protected boolean mayPointAbove(int base) {
      return Words.pointsInto(term, memory.area()) && Words.address(term) >= base;
    }

    @Override
    protected void take(int base) {
      taken.push(term);
    }

    @Override
    protected void forward(int base, int keepBelow, Forwarding forwarding) {
      term = forwarding.forward(term);
    }

    @Override
    protected void startSnapshot(boolean atOnce) {
      memory.semiStatic().marker().shade(term);
    }
  }

  @Test
  void anExitWithNoOtherRootKeepsAndMovesItsCell() {
    Memory memory = Heaps.create(HeapPolicy.paper());
    long outer = memory.enter();
    Register register = rootAboveGarbage(memory);
    memory.leave(NIL, outer);
    assertOnlyItsCellIsLeft(memory, register);
  }

  @Test
  void aCopyKeepsAndMovesItsCell() {
    Memory memory = Heaps.create(HeapPolicy.defaults().withCopyThreads(1));
    Register register = rootAboveGarbage(memory);
    memory.collector().major(NO_LOCALS);
    assertThat(memory.counters().copyTotals().copies()).isEqualTo(1);
    assertOnlyItsCellIsLeft(memory, register);
  }

  @Test
  void aClientIsToldOfIt() {
    Memory memory = Heaps.create(HeapPolicy.defaults());
    Register register = rootAboveGarbage(memory);
    LongStack roots = memory.collector().client().roots(0);
    assertThat(roots.size()).isEqualTo(1);
    assertThat(roots.get(0)).isEqualTo(register.term);
  }

  @Test
  void aCycleKeepsItsSemiStaticCell() {
    Memory memory = Heaps.create(HeapPolicy.defaults());
    Register register = memory.roots().all.add(new Register(memory));
    register.term = memory.semiStatic().cons(1, NIL);
    long unrooted = memory.semiStatic().cons(2, NIL);
    memory.semiStatic().marker().runWholeCycle(NO_LOCALS);
    assertThat(memory.semiStatic().isGarbage(register.term)).isFalse();
    assertThat(memory.semiStatic().isGarbage(unrooted)).isTrue();
  }

  private static Register rootAboveGarbage(Memory memory) {
    for (int cell = 0; cell < 100; cell++) {
      memory.cons(cell, NIL);
    }
    Register register = memory.roots().all.add(new Register(memory));
    register.term = memory.cons(-7, NIL);
    return register;
  }

  private static void assertOnlyItsCellIsLeft(Memory memory, Register register) {
    assertThat(memory.top()).isEqualTo(Words.PAIR_WORDS);
    assertThat(Words.address(register.term)).isZero();
    assertThat(memory.load(register.term, 0)).isEqualTo(-7);
  }
}
