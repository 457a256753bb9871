package dev.clp.internal.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class HeapNumbersTest {
  /** In a field, since a local may be collected before its method ends. */
  private HeapNumbers.Claim kept;

  @Test
  @Timeout(60)
  void aNumberIsUsedAgainOnlyOnceItsClaimIsGone() {
    HeapNumbers<String> numbers = new HeapNumbers<>(2);
    kept = numbers.claim();
    for (int round = 0; round < 3; round++) {
      assertThat(nextFreeNumber(numbers)).isEqualTo(2);
    }
    assertThat(kept.number()).isEqualTo(1);
  }

  @Test
  void whenAllAreClaimedTheNextIsRefused() {
    HeapNumbers<String> numbers = new HeapNumbers<>(1);
    kept = numbers.claim();
    numbers.register(kept, "heap");
    assertThatThrownBy(numbers::claim).hasMessageContaining("cannot be more than 1 heaps");
    assertThat(numbers.find(kept.number())).isEqualTo("heap");
  }

  private static int nextFreeNumber(HeapNumbers<String> numbers) {
    while (!Thread.currentThread().isInterrupted()) {
      try {
        return numbers.claim().number();
      } catch (IllegalStateException e) {
        System.gc();
      }
    }
    throw new AssertionError("No claim lapsed.");
  }
}
