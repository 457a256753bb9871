package dev.clp.internal.heap.semistatic;

import static dev.clp.internal.word.Words.NIL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.ConsKind;
import dev.clp.Equivalence;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics.Collection;
import dev.clp.Term;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.stats.Statistics;
import dev.clp.internal.ops.HashTablesOps;
import dev.clp.internal.term.Copier;
import dev.clp.internal.term.HashTable;
import dev.clp.internal.term.Strings;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real-time collector's bounds, all in cells of work. */
@RawWords
class IncrementalMarkerTest {
  private static final int PEAK_CELLS = 20 * 1024;

  private static final class Holder {
    @Term long term;
  }

  /** Section 3.3 of the paper: K = 20, M = A/20 and N = 1.1 A. */
  @Test
  void anAreaATenthLargerThanThePeakNeverRunsDry() {
    MarkerRig rig = churnAtThePeak(PEAK_CELLS * 11 / 10, 20);
    Statistics statistics = Statistics.of(rig.memory.counters());
    assertThat(statistics.runs(Collection.SEMI_STATIC)).isGreaterThan(100);
    assertThat(statistics.markingOverruns()).isZero();
    assertThat(rig.memory.policy().semiStaticSizer().plannedCells())
        .isEqualTo(PEAK_CELLS * 11 / 10);
  }

  @Test
  void markingMoreSlowlyThanTheBoundAllowsGrowsTheAreaAndLosesNothing() {
    MarkerRig rig = churnAtThePeak(PEAK_CELLS * 11 / 10, 15);
    assertThat(Statistics.of(rig.memory.counters()).markingOverruns()).isPositive();
    assertThat(rig.memory.policy().semiStaticSizer().plannedCells())
        .isGreaterThan(PEAK_CELLS * 11 / 10);
  }

  @Test
  void anAreaThatCannotGrowFinishesTheCycleAtOnce() {
    MarkerRig rig =
        new MarkerRig(
            HeapPolicy.defaults().withMaxBytes(1 << 20).withMarkInterval(1000).withMarkStep(1));
    churn(rig, 2 * PEAK_CELLS, 10 * PEAK_CELLS);
    assertThat(Statistics.of(rig.memory.counters()).markingOverruns()).isGreaterThan(5);
  }

  private static MarkerRig churnAtThePeak(int areaCells, int step) {
    MarkerRig rig =
        new MarkerRig(
            HeapPolicy.defaults()
                .withSemiStaticCells(areaCells)
                .withMarkThreshold((PEAK_CELLS / 20.0) / areaCells)
                .withMarkInterval(1)
                .withMarkStep(step)
                .withCacheList(false));
    churn(rig, PEAK_CELLS - 1, 10 * PEAK_CELLS);
    return rig;
  }

  /** Keeps a queue at one length, so that each new cell makes the oldest garbage. */
  private static void churn(MarkerRig rig, int liveCells, int replacements) {
    long head = rig.area.cons(0, NIL);
    long tail = head;
    for (int number = 1; number < liveCells + replacements; number++) {
      long cell = rig.area.cons(number, NIL);
      rig.area.store(tail, 1, cell);
      tail = cell;
      head = number < liveCells ? head : rig.area.load(head, 1);
      rig.startIfRequested(head);
    }
    int expected = replacements;
    for (long rest = head; rest != NIL; rest = rig.area.load(rest, 1)) {
      assertThat(rig.area.load(rest, 0)).isEqualTo(expected++);
    }
    assertThat(expected).isEqualTo(liveCells + replacements);
    rig.memory.collector().verify();
  }

  @Test
  void garbageLeftFromEarlierCyclesDoesNotComeBackAsTheMarksRotate() {
    MarkerRig rig = MarkerRig.handStepped();
    long live = rig.list(10, NIL);
    long deadBesideIt = rig.list(10, NIL);
    long deadInAChunkNeverTouchedAgain = rig.list(5000, NIL);
    rig.wholeCycle(live);
    for (int cycle = 0; cycle < 7; cycle++) {
      rig.start(live);
      assertThat(rig.isGarbage(deadBesideIt)).isTrue();
      rig.marker.finish();
      assertThat(rig.isGarbage(deadBesideIt)).isTrue();
      assertThat(rig.isGarbage(live)).isFalse();
    }
    assertThat(rig.isGarbage(deadInAChunkNeverTouchedAgain)).isTrue();
  }

  @Test
  void everyCellBearsExactlyOneMark() {
    MarkerRig rig = MarkerRig.handStepped();
    long live = rig.list(3000, NIL);
    rig.start(live);
    rig.marker.step(1000);
    int[] totals = new int[3];
    for (int[] chunk : rig.area.markCensus()) {
      assertThat(Arrays.stream(chunk).sum()).isEqualTo(1024);
      Arrays.setAll(totals, mark -> totals[mark] + chunk[mark]);
    }
    assertThat(totals[0]).as("in use").isBetween(1000, 1003);
    assertThat(totals[1]).as("unknown").isEqualTo(rig.area.usedCells() - totals[0]);
  }

  @Test
  void noStepGrowsWithTheRootsOrWithAVector() {
    MarkerRig rig = MarkerRig.handStepped();
    List<Holder> holders = new ArrayList<>();
    long vector = rig.area.block(Words.termHeader(Words.VECTOR_TYPE, 200_000));
    for (int index = 1; index <= 50_000; index++) {
      rig.area.store(vector, 4 * index, Strings.make("x".repeat(index % 2000), rig.area));
      rig.memory.cons(rig.list(1, NIL), NIL);
      rig.memory.temporary().cons(rig.list(1, NIL), NIL);
      rig.memory.hold(rig.list(1, NIL));
      holders.add(Heaps.call(rig.memory, () -> holderOf(rig.list(1, NIL))));
    }
    rig.start(vector);
    long largest = 0;
    long total = 0;
    while (!rig.marker.isIdle()) {
      long work = rig.marker.step(100);
      largest = Math.max(largest, work);
      total += work;
    }
    assertThat(largest).isBetween(100L, 140L);
    assertThat(total).isGreaterThan(400_000);
    assertThat(holders).noneMatch(holder -> isGarbage(rig, holder));
    rig.memory.collector().verify();
  }

  private static Holder holderOf(long term) {
    Holder holder = new Holder();
    holder.term = term;
    return holder;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCacheListBoundsTheScanOverALongLiveRun(boolean cacheList) {
    MarkerRig rig =
        new MarkerRig(
            HeapPolicy.defaults()
                .withSemiStaticCells(128 * 1024)
                .withMarkThreshold(0.15)
                .withMarkStep(512)
                .withCacheList(cacheList));
    long solid = rig.list(80_000, NIL);
    for (int made = 0; made < 1_000_000; made++) {
      rig.area.cons(made, NIL);
      rig.startIfRequested(solid);
    }
    int longest = rig.area.scanStatistics().longestCells();
    assertThat(longest).isBetween(cacheList ? 900 : 80_000, cacheList ? 1000 : 81_000);
    assertThat(rig.area.load(rig.last(solid), 0)).isZero();
    rig.memory.collector().verify();
  }

  private static boolean isGarbage(MarkerRig rig, Holder holder) {
    return rig.isGarbage(holder.term);
  }

  @Test
  void bodiesAreCompactedAsTheirHeadersAreMarked() {
    MarkerRig rig = new MarkerRig(HeapPolicy.paper());
    long survivors = NIL;
    for (int number = 0; number < 20_000; number++) {
      long string = Strings.make("string number " + number, rig.area);
      survivors = number % 100 == 0 ? rig.area.cons(string, survivors) : survivors;
    }
    long before = rig.area.bodies.pageWords();
    rig.wholeCycle(survivors);
    assertThat(rig.area.bodies.pageWords()).isLessThan(before / 20);
    assertThat(Strings.read(rig.area.load(survivors, 0), rig.memory))
        .isEqualTo("string number 19900");
  }

  @Test
  void aSmallBlockIsInlineUnlessTheFreeCellsAreTooScattered() {
    MarkerRig rig = new MarkerRig(HeapPolicy.defaults().withSemiStaticCells(8 * 1024));
    long inline = Strings.make("a string of several words", rig.area);
    assertThat(rig.area.bodies.pageWords()).isZero();

    long everyOther = inline;
    for (int made = 0; made < 4000; made++) {
      everyOther = rig.area.cons(rig.area.cons(made, NIL), everyOther);
    }
    for (long rest = everyOther; rest != inline; rest = rig.area.load(rest, 1)) {
      rig.area.store(rest, 0, NIL);
    }
    rig.wholeCycle(everyOther);
    long[] strings = new long[500];
    Arrays.setAll(strings, index -> Strings.make("string number " + index, rig.area));
    assertThat(rig.area.bodies.pageWords()).isPositive();

    rig.wholeCycle(
        rig.area.cons(everyOther, Copier.vector(strings, ConsKind.SEMI_STATIC, rig.memory)));
    rig.memory.collector().verify();
    assertThat(Strings.read(inline, rig.memory)).isEqualTo("a string of several words");
    for (int index = 0; index < strings.length; index++) {
      assertThat(Strings.read(strings[index], rig.memory)).isEqualTo("string number " + index);
    }
  }

  @Test
  void noStepGrowsWithAHashTable() {
    MarkerRig rig = MarkerRig.handStepped();
    long table = HashTable.make(Equivalence.EQ, rig.memory);
    long last = NIL;
    for (int key = 0; key < 100_000; key++) {
      last = rig.list(1, NIL);
      HashTablesOps.put(table, key, last, rig.memory);
    }
    rig.start(table);
    long largest = 0;
    while (!rig.marker.isIdle()) {
      largest = Math.max(largest, rig.marker.step(100));
    }
    assertThat(largest).isBetween(100L, 140L);
    assertThat(rig.isGarbage(last)).isFalse();

    rig.wholeCycle();
    assertThat(rig.area.annexes.heldWords()).isZero();
  }

  @Test
  void aJavaObjectIsLetGoWithItsAtom() {
    MarkerRig rig = MarkerRig.handStepped();
    long kept = rig.area.attachments().wrap(Words.OBJECT_TYPE, "kept");
    long dropped = rig.area.attachments().wrap(Words.OBJECT_TYPE, new Object());
    WeakReference<Object> watch = new WeakReference<>(rig.area.attachments().unwrap(dropped));
    rig.wholeCycle(kept);
    System.gc();
    assertThat(watch.get()).isNull();
    assertThat(rig.area.attachments().unwrap(kept)).hasToString("kept");
  }

  @Test
  void aPinFollowsItsCellAndLetsItGoWhenItDies() {
    MarkerRig rig = MarkerRig.handStepped();
    Memory memory = rig.memory;
    Random random = new Random(7);
    long[] pins = new long[5000];
    for (int index = 0; index < pins.length; index++) {
      memory.cons(-1, NIL);
      pins[index] = memory.roots().pins.pin(memory.cons(index, NIL));
    }
    long[] kept = Arrays.stream(pins).map(pin -> random.nextBoolean() ? pin : NIL).toArray();
    rig.wholeCycle(kept);
    memory.collector().major(new long[0][]);
    assertThat(memory.top()).isEqualTo(2 * Arrays.stream(kept).filter(pin -> pin != NIL).count());
    for (int index = 0; index < kept.length; index++) {
      if (kept[index] != NIL) {
        long cell = memory.roots().pins.targetOf(kept[index]);
        assertThat(memory.load(cell, 0)).isEqualTo(index);
        assertThat(memory.roots().pins.find(cell)).isEqualTo(kept[index]);
      }
    }
  }
}
