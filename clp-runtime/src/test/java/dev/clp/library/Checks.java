package dev.clp.library;

import static dev.clp.Clp.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.ConsKind;
import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.ListFunction;
import dev.clp.NoEscape;
import dev.clp.Term;
import java.util.List;
import java.util.Random;

/** What the library's tests share. */
@ListFunction
final class Checks {
  static final HeapPolicy PLAIN = HeapPolicy.defaults();
  static final HeapPolicy STRESS = PLAIN.withStress(true).withTemporaryCells(1024);

  private Checks() {}

  /** Runs a test on a heap of its own, and verifies the heap afterwards. */
  static void on(HeapPolicy policy, Runnable test) {
    try (Heap heap = Heap.create(policy)) {
      heap.run(test);
      heap.verify();
    }
  }

  static ConsKind anyKind(Random random) {
    List<ConsKind> kinds = List.of(ConsKind.values());
    return kinds.get(random.nextInt(kinds.size()));
  }

  static void assertPrints(@Term long term, String expected) {
    assertThat(print(term)).isEqualTo(expected);
  }

  static void assertFails(
      Class<? extends RuntimeException> type, String message, @NoEscape Runnable action) {
    RuntimeException thrown = null;
    try {
      action.run();
    } catch (RuntimeException e) {
      thrown = e;
    }
    assertThat(thrown)
        .as("a failure with: %s", message)
        .isInstanceOf(type)
        .hasMessageContaining(message);
  }
}
