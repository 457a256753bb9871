package dev.clp.internal.heap.plan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Strings;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Damages a sound heap in each way that the verifier is meant to notice. */
@RawWords
class HeapVerifierTest {
  private final Memory memory = Heaps.create(HeapPolicy.defaults());
  private long old;
  private long string;
  private long young;
  private long semiStatic;

  @BeforeEach
  void makeASoundHeap() {
    string = Strings.make("text", memory);
    semiStatic = memory.semiStatic().cons(1, 2);
    old = memory.cons(string, semiStatic);
    memory.enter();
    young = memory.cons(old, Words.NIL);
    memory.collector().verify();
  }

  @Test
  void aPointerAboveTheTop() {
    memory.initialize(young, 1, young + 2);
    assertFault("points to no object");
  }

  @Test
  void aPointerIntoTheMiddleOfACell() {
    memory.initialize(young, 0, old + 1);
    assertFault("points to no object");
  }

  @Test
  void aPointerOfTheWrongShape() {
    memory.initialize(young, 0, Words.consPointer(memory.area(), Words.address(string)));
    assertFault("points to no object");
  }

  @Test
  void aBlockThatIsTooLong() {
    memory.initialize(string, 0, Words.byteHeader(Words.LATIN1_TYPE, 1000));
    assertFault("runs past the top");
  }

  @Test
  void aFutureReferenceStoredWithoutTheBarrier() {
    memory.store(old, 0, young);
    memory.collector().verify();
    memory.initialize(old, 1, young);
    assertFault("future reference that was not listed");
  }

  @Test
  void aTemporaryCellStoredWithoutTheBarrier() {
    memory.temporary().cons(1, 2);
    memory.temporary().ringWords()[0] = young;
    assertFault("temporary cell");
  }

  @Test
  void aSemiStaticCellThatPointsToADynamicOne() {
    memory.semiStatic().initialize(semiStatic, 0, young);
    assertFault("points to a short-lived one");
  }

  @Test
  void aSemiStaticCellThatPointsToGarbage() {
    memory.semiStatic().initialize(semiStatic, 0, semiStatic + 200);
    assertFault("points to no live object");
  }

  private void assertFault(String message) {
    assertThatThrownBy(() -> memory.collector().verify())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(message);
  }
}
