package dev.clp.internal.heap.semistatic;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;

/** A heap driven with no woven code, so that a test says when each cycle starts and steps. */
@RawWords
final class MarkerRig {
  final Memory memory;
  final SemiStaticArea area;
  final IncrementalMarker marker;

  MarkerRig(HeapPolicy policy) {
    memory = Heaps.create(policy);
    area = memory.semiStatic();
    marker = area.marker();
  }

  /** A heap in which allocation pays for no marking. */
  static MarkerRig handStepped() {
    return new MarkerRig(HeapPolicy.defaults().withMarkInterval(Integer.MAX_VALUE).withMarkStep(1));
  }

  void start(long... locals) {
    marker.start(new long[][] {locals}, false);
  }

  /** What a collection point does for a program whose locals these are. */
  void startIfRequested(long... locals) {
    if (memory.policy().schedule().isCycleRequested()) {
      memory.policy().schedule().unwindFromOuterScope();
      start(locals);
    }
  }

  void wholeCycle(long... locals) {
    marker.finish();
    start(locals);
    marker.finish();
  }

  long list(int length, long tail) {
    long list = tail;
    for (int made = 0; made < length; made++) {
      list = area.cons(made, list);
    }
    return list;
  }

  long last(long list) {
    long cell = list;
    while (area.load(cell, 1) != Words.NIL) {
      cell = area.load(cell, 1);
    }
    return cell;
  }

  boolean isGarbage(long pointer) {
    return area.isGarbage(pointer);
  }
}
