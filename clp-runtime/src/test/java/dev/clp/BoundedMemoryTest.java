package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.lessThan;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.real;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;
import static dev.clp.ConsKind.SEMI_STATIC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapStatistics.Collection;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each program makes far more garbage than its heap can hold, in a different shape of control. */
@ListFunction
class BoundedMemoryTest {
  private static final int LIMIT_BYTES = 1 << 20;
  private static final int ROUNDS = 400_000;

  private static @Term long kept = NIL;

  private final Heap heap = Heap.create(HeapPolicy.defaults().withMaxBytes(LIMIT_BYTES));

  @AfterEach
  void theHeapWasFilledManyTimesOver() {
    heap.verify();
    HeapStatistics statistics = heap.statistics();
    long cells = statistics.totalCells(ConsKind.DYNAMIC) + statistics.totalCells(SEMI_STATIC);
    assertThat(cells * 16).isGreaterThan(4L * LIMIT_BYTES);
    kept = NIL;
    heap.close();
  }

  @Test
  void aLoopManyFunctionsDeep() {
    assertThat(heap.call(() -> intValue(car(descend(500, cons(7, NIL)))))).isEqualTo(7);
  }

  private static @Term long descend(int depth, @Term long witness) {
    if (depth > 0) {
      long own = cons(depth, witness);
      long result = descend(depth - 1, witness);
      assertThat(intValue(car(own))).isEqualTo(depth);
      return result;
    }
    long last = NIL;
    for (int round = 0; round < ROUNDS; round++) {
      last = cons(cons(round, NIL, SEMI_STATIC), witness);
    }
    return cdr(last);
  }

  @Test
  void aLoopThatAllocatesInOneBranch() {
    assertThat(heap.call(() -> inOneBranch())).isEqualTo(2 * ROUNDS - 1);
  }

  @Test
  void aLoopWhoseAllocatingBranchMayCutTheRoundShort() {
    assertThat(heap.call(() -> inOneBranchWithAWayOut(true))).isEqualTo(2 * ROUNDS - 1);
  }

  private static int inOneBranch() {
    long last = NIL;
    for (int round = 0; round < 2 * ROUNDS; round++) {
      if (round % 2 == 1) {
        last = cons(round, NIL);
      }
    }
    return intValue(car(last));
  }

  private static int inOneBranchWithAWayOut(boolean cutShort) {
    long last = NIL;
    for (int round = 0; round < 2 * ROUNDS; round++) {
      if (round % 2 == 1) {
        last = cons(round, NIL);
        if (cutShort) {
          continue;
        }
        last = cons(0, last);
      }
      kept = NIL;
    }
    return intValue(car(last));
  }

  @Test
  void plainCodeCallingASmallFunctionAtTopLevel() {
    heap.run(() -> IntStream.range(0, ROUNDS).forEach(BoundedMemoryTest::keep));
    assertThat(heap.call(() -> intValue(car(kept)))).isEqualTo(ROUNDS - 1);
  }

  @Test
  void plainCodeBetweenTwoListFunctions() {
    heap.run(
        () -> {
          long witness = cons(7, NIL);
          IntStream.range(0, ROUNDS).forEach(BoundedMemoryTest::keep);
          assertThat(intValue(car(witness))).isEqualTo(7);
        });
  }

  private static void keep(int number) {
    kept = cons(number, NIL);
  }

  @Test
  void plainCodeCallingAFunctionThatAlwaysThrows() {
    RuntimeException failure = new IllegalStateException();
    int caught = 0;
    for (int round = 0; round < ROUNDS / 100; round++) {
      try {
        heap.run(
            () -> {
              if (Lists.length(upTo(100)) > 0) {
                throw failure;
              }
            });
      } catch (IllegalStateException e) {
        caught++;
      }
    }
    assertThat(caught).isEqualTo(ROUNDS / 100);
  }

  @Test
  void plainCodeDroppingMostOfTheHeapBetweenCalls() {
    for (int phase = 0; phase < 10; phase++) {
      heap.run(() -> kept = upTo(40_000));
      kept = NIL;
    }
  }

  @Test
  void recursionWithNoLoop() {
    assertThat(heap.call(() -> intValue(car(countLeaves(18, ConsKind.DYNAMIC)))))
        .isEqualTo(1 << 18);
    assertThat(heap.statistics().runs(Collection.FUNCTION_EXIT)).isPositive();
  }

  @Test
  void semiStaticRecursionWithNoLoop() {
    assertThat(heap.call(() -> intValue(car(countLeaves(18, SEMI_STATIC))))).isEqualTo(1 << 18);
  }

  private static @Term long countLeaves(int depth, ConsKind kind) {
    if (depth == 0) {
      return cons(1, NIL, kind);
    }
    long left = countLeaves(depth - 1, kind);
    long right = countLeaves(depth - 1, kind);
    return cons(plus(car(left), car(right)), NIL, kind);
  }

  @Test
  void resultsThatDieAfterTheyWereFoundLive() {
    assertThat(heap.call(() -> intValue(car(sumOfLengths(7))))).isEqualTo(128 * 3000);
  }

  private static @Term long sumOfLengths(int depth) {
    if (depth == 0) {
      return cons(Lists.length(Lists.reverse(upTo(3000))), NIL);
    }
    long left = sumOfLengths(depth - 1);
    long right = sumOfLengths(depth - 1);
    return cons(plus(car(left), car(right)), NIL);
  }

  @Test
  void arithmeticThatStartsBoxingDoublesInALoop() {
    assertThat(heap.call(() -> doubleValue(addUp(ROUNDS, 0, 300)))).isGreaterThan(1e305);
  }

  private static @Term long addUp(int times, @Term long sum, int exponent) {
    return times == 0 ? sum : addUp(times - 1, plus(sum, real(Math.pow(10, exponent))), exponent);
  }

  @Test
  void arithmeticThatBoxesDoublesInRecursion() {
    assertThat(heap.call(() -> doubleValue(hugeFibonacci(27)))).isGreaterThan(1e305);
  }

  private static @Term long hugeFibonacci(@Term long n) {
    return lessThan(n, 2)
        ? real(1e300)
        : plus(hugeFibonacci(minus(n, 1)), hugeFibonacci(minus(n, 2)));
  }

  @Test
  void aQueueThatOldCellsFeed() {
    heap.run(
        () -> {
          long head = upTo(1);
          long tail = head;
          for (int round = 0; round < ROUNDS; round++) {
            setCdr(tail, cons(round, NIL));
            tail = cdr(tail);
            head = round < 1000 ? head : cdr(head);
          }
          assertThat(Lists.length(head)).isEqualTo(1001);
        });
  }

  @Test
  void aCallerCellChangedOverAndOver() {
    heap.run(
        () -> {
          long box = cons(NIL, NIL);
          refill(box);
          assertThat(intValue(car(car(box)))).isEqualTo(ROUNDS - 1);
        });
  }

  private static void refill(@Term long box) {
    for (int round = 0; round < ROUNDS; round++) {
      setCar(box, NIL);
      setCar(box, cons(round, NIL));
    }
  }

  @Test
  void holdersThatAreDroppedWithoutAWord() {
    heap.run(
        () -> {
          for (int round = 0; round < 400; round++) {
            assertThat(Lists.length(Root.of(upTo(1000)).get())).isEqualTo(1000);
          }
        });
  }

  @Test
  void holdersOfSemiStaticTermsThatAreDropped() {
    heap.run(
        () -> {
          for (int round = 0; round < 400; round++) {
            Root root = Root.of(copy(upTo(1000), SEMI_STATIC));
            assertThat(Lists.length(root.get())).isEqualTo(1000);
          }
        });
  }

  /** The outer loop makes so few dynamic cells that it would never be due by itself. */
  @Test
  void deadDynamicCellsThatPointToLargeSemiStaticTerms() {
    heap.run(
        () -> {
          for (int round = 0; round < 200; round++) {
            long box = cons(semiStaticList(2000), NIL);
            assertThat(Lists.length(car(box))).isEqualTo(2000);
          }
        });
  }

  private static @Term long semiStaticList(int length) {
    long list = NIL;
    for (int made = 0; made < length; made++) {
      list = cons(made, list, SEMI_STATIC);
    }
    return list;
  }

  @Test
  void semiStaticStringsAndVectors() {
    heap.run(
        () -> {
          long table = Vectors.make(50, NIL, SEMI_STATIC);
          for (int round = 0; round < 20_000; round++) {
            Vectors.set(table, round % 50, Clp.string("x".repeat(round % 1500)));
          }
          assertThat(Clp.text(Vectors.get(table, 49))).isEqualTo("x".repeat(19_999 % 1500));
        });
  }

  private static @Term long upTo(int length) {
    long list = NIL;
    for (int number = length; number > 0; number--) {
      list = cons(number, list);
    }
    return list;
  }
}
