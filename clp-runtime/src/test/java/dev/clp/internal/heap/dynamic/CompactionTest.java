package dev.clp.internal.heap.dynamic;

import static dev.clp.internal.word.Words.NIL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics.Collection;
import dev.clp.Term;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.stats.Statistics;
import dev.clp.internal.term.Strings;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's GC-3, driven as woven code drives it. */
@RawWords
class CompactionTest {
  private static final class Holder {
    @Term long term;
  }

  private final Memory memory = Heaps.create(HeapPolicy.paper());

  @ParameterizedTest
  @CsvSource({
    // depth, cells, live cells, runs, avoided, cells left
    "1, 49, 1, 0, 0, 49",
    "1, 50, 1, 1, 0, 1",
    "1, 100, 30, 1, 0, 30",
    "1, 100, 31, 0, 1, 100",
    "10, 100, 1, 1, 0, 1",
    "11, 100, 1, 0, 0, 100"
  })
  void theThreeThresholds(int depth, int cells, int live, int runs, int avoided, int left) {
    long outer = 0;
    for (int level = 0; level < depth; level++) {
      outer = memory.enter();
    }
    list(cells - live);
    memory.leave(list(live), outer);
    Statistics statistics = Statistics.of(memory.counters());
    assertThat(statistics.runs(Collection.FUNCTION_EXIT)).isEqualTo(runs);
    assertThat(statistics.avoidedRuns(Collection.FUNCTION_EXIT)).isEqualTo(avoided);
    assertThat(memory.top()).isEqualTo(2 * left);
  }

  @Test
  void twoPointersPutTheTopCellInTheLowestHole() {
    long outer = memory.enter();
    list(60);
    long result = memory.leave(list(3), outer);
    assertThat(Words.address(result)).isZero();
    assertThat(Words.address(memory.load(result, 1))).isEqualTo(2);
    assertThat(memory.load(result, 0)).isEqualTo(2);
  }

  @Test
  void aScopeWithABlockSlidesAndKeepsItsOrder() {
    long outer = memory.enter();
    list(60);
    long result = memory.leave(memory.cons(Strings.make("text", memory), list(2)), outer);
    assertThat(Words.address(result)).isEqualTo(memory.top() - 2);
    assertThat(Strings.read(memory.load(result, 0), memory)).isEqualTo("text");
  }

  @Test
  void aSlotListedTwiceIsForwardedOnce() {
    long box = memory.cons(NIL, NIL);
    long outer = memory.enter();
    memory.store(box, 0, list(60));
    memory.store(box, 0, NIL);
    memory.store(box, 0, list(2));
    memory.leave(NIL, outer);
    assertThat(memory.top()).isEqualTo(6);
    assertThat(memory.load(memory.load(box, 0), 0)).isEqualTo(1);
  }

  @Test
  void aCollectionTakesOnlyTheFieldsThatItsScopeStored() {
    List<Holder> holders = new ArrayList<>();
    for (int index = 0; index < 1000; index++) {
      holders.add(Heaps.call(memory, () -> store(new Holder(), list(1))));
    }
    memory.enter();
    for (int store = 0; store < 50; store++) {
      Holder holder = holders.get(store % 2);
      Heaps.call(memory, () -> store(holder, list(1)));
    }
    assertThat(memory.roots().all.takeCopy(memory.base()).size()).isEqualTo(2);
    assertThat(holders).hasSize(1000);
  }

  @Test
  void aFieldThatAnotherHeapHasTakenOverIsLeftAlone() {
    Holder holder = new Holder();
    Memory other = Heaps.create(HeapPolicy.defaults());
    long outer = memory.enter();
    for (int turn = 0; turn < 1000; turn++) {
      Heaps.call(memory, () -> store(holder, list(60)));
      Heaps.call(other, () -> store(holder, other.cons(5, NIL)));
    }
    assertThat(memory.roots().fields.size()).isLessThan(200);
    memory.leave(NIL, outer);
    assertThat(memory.top()).isZero();
    assertThat(other.load(holder.term, 0)).isEqualTo(5);
  }

  @Test
  void aChainOfReturnsDoesNotMarkOneResultAtEveryLevel() {
    Memory deep = Heaps.create(HeapPolicy.defaults());
    long[] outers = new long[10_000];
    for (int level = 0; level < outers.length; level++) {
      outers[level] = deep.enter();
    }
    long result = NIL;
    for (int level = outers.length - 1; level >= 0; level--) {
      for (int cell = 0; cell < 100; cell++) {
        result = deep.cons(cell, result);
      }
      result = deep.leave(result, outers[level]);
    }
    assertThat(Statistics.of(deep.counters()).avoidedRuns(Collection.FUNCTION_EXIT))
        .isBetween(1L, 10L);
  }

  @Test
  void aMillionLevelsOfNestingAreMarkedWithoutRecursion() {
    long outer = memory.enter();
    long nested = NIL;
    for (int level = 0; level < 1_000_000; level++) {
      list(5);
      nested = memory.cons(nested, memory.cons(level, NIL));
    }
    nested = memory.leave(nested, outer);
    assertThat(memory.top()).isEqualTo(4_000_000);
    assertThat(memory.load(memory.load(memory.load(nested, 0), 1), 0)).isEqualTo(999_998);
  }

  @Test
  void stressModePoisonsWhatItFrees() {
    Memory stressed = Heaps.create(HeapPolicy.defaults().withStress(true));
    long outer = stressed.enter();
    long stale = stressed.cons(1, 2);
    stressed.leave(NIL, outer);
    assertThat(stressed.load(stale, 0)).isEqualTo(Words.POISON);
  }

  private static Holder store(Holder holder, long term) {
    holder.term = term;
    return holder;
  }

  private long list(int length) {
    long list = NIL;
    for (int number = 0; number < length; number++) {
      list = memory.cons(number, list);
    }
    return list;
  }
}
