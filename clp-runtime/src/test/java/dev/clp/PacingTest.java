package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapStatistics.Collection;
import org.junit.jupiter.api.Test;

/** A loop that keeps replacing a list, so that each collection finds about one list alive. */
@ListFunction
class PacingTest {
  private static final int CELLS = 2_000_000;
  private static final int LONG_LIST = 10_000;
  private static final HeapPolicy ROOMY = HeapPolicy.defaults().withMaxBytes(64 << 20);

  private record Cost(long markings, long peakWords) {}

  @Test
  void cellsThatLastAreMarkedLessOften() {
    Cost restless = costOf(ROOMY.withRestFactor(0), LONG_LIST);
    Cost rested = costOf(ROOMY, LONG_LIST);

    assertThat(rested.markings()).isLessThan(restless.markings() / 2);
    assertThat(rested.peakWords()).isGreaterThan(restless.peakWords());
  }

  @Test
  void cellsThatDieYoungEarnNoRest() {
    assertThat(costOf(ROOMY, 10)).isEqualTo(costOf(ROOMY.withRestFactor(0), 10));
  }

  @Test
  void aRestTakesOnlyPartOfASmallHeap() {
    int limitWords = 1 << 18;
    HeapPolicy small = ROOMY.withMaxBytes((long) limitWords * Long.BYTES).withRestFactor(1000);

    assertThat(costOf(small, LONG_LIST).peakWords()).isLessThan(limitWords / 2);
  }

  private static Cost costOf(HeapPolicy policy, int length) {
    try (Heap heap = Heap.create(policy)) {
      assertThat(heap.call(() -> churn(length))).isEqualTo(CELLS - 1);
      heap.verify();
      HeapStatistics statistics = heap.statistics();
      long markings =
          statistics.runs(Collection.LOOP)
              + statistics.avoidedRuns(Collection.LOOP)
              + statistics.runs(Collection.WHOLE_AREA);
      return new Cost(markings, statistics.peakWords());
    }
  }

  private static int churn(int length) {
    long list = NIL;
    for (int made = 0; made < CELLS; made++) {
      list = cons(made, made % length == 0 ? NIL : list);
    }
    return intValue(car(list));
  }
}
