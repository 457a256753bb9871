package dev.clp.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.HeapFullException;
import dev.clp.HeapPolicy;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Scope;

/** Runs one scenario again and again, with the fault at each of its steps in turn. */
public final class Trials {
  /** So small that a few dozen conses fill the nursery, and a cycle takes many steps. */
  private static final HeapPolicy POLICY =
      HeapPolicy.defaults()
          .withMaxBytes(256 * 1024)
          .withMinCells(4)
          .withRestFactor(0)
          .withTemporaryCells(2)
          .withMarkStep(1);

  private final Scenario.Kind kind;
  private final boolean isMarking;

  private String before;
  private String after;

  private Trials(Scenario.Kind kind, boolean isMarking) {
    this.kind = kind;
    this.isMarking = isMarking;
  }

  /** Returns how many faults were injected. */
  public static int run(String kind, Injector.Fault fault, boolean isMarking) {
    Trials trials = new Trials(Scenario.Kind.valueOf(kind), isMarking);
    try (Heap heap = Heap.create(POLICY)) {
      heap.run(trials::runWithoutFault);
    }
    int faults = 0;
    for (long step = 1; trials.failsFrom(step, fault); step = Injector.steps() + 1) {
      faults++;
    }
    return faults;
  }

  private void runWithoutFault() {
    Scenario scenario = new Scenario(kind);
    before = scenario.state();
    startMarking();
    scenario.change();
    after = scenario.state();
  }

  private boolean failsFrom(long step, Injector.Fault fault) {
    try (Heap heap = Heap.create(POLICY)) {
      return heap.call(() -> tryOn(heap, step, fault));
    }
  }

  private boolean tryOn(Heap heap, long step, Injector.Fault fault) {
    Scenario scenario = new Scenario(kind);
    startMarking();
    Injector.arm(fault, step);
    try {
      scenario.change();
    } catch (StackOverflowError | OutOfMemoryError | HeapFullException e) {
      // The injected one, or what the runtime has made of it.
    }
    Error injected = Injector.disarm();
    try {
      check(scenario, heap);
    } catch (AssertionError | RuntimeException e) {
      if (injected != null) {
        e.addSuppressed(injected);
      }
      throw e;
    }
    return injected != null;
  }

  private void check(Scenario scenario, Heap heap) {
    assertThat(Heap.current()).isEqualTo(heap);
    assertThat(Scope.depth(Memory.current().scope())).isZero();
    heap.verify();
    String state = scenario.state();
    assertThat(state).isIn(before, after);
    heap.collect();
    heap.verify();
    assertThat(scenario.state()).isEqualTo(state);
    if (!state.equals(after)) {
      scenario.change();
      assertThat(scenario.state()).isEqualTo(after);
    }
  }

  private void startMarking() {
    Memory memory = Memory.current();
    if (isMarking && memory.policy().schedule().hasSemiStaticCells()) {
      memory.semiStatic().marker().finish();
      memory.semiStatic().marker().start(new long[0][], false);
    }
  }
}
