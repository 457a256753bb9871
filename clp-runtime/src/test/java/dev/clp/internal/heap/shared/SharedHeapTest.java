package dev.clp.internal.heap.shared;

import static dev.clp.internal.word.Words.NIL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.HeapFullException;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.copy.CopyTotals;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.stats.Statistics;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real threads that allocate from one area, stop together and copy it. */
@RawWords
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // A deadlock must fail.
class SharedHeapTest {
  // A worker's roots: a list that all share, and a chain of its own.
  private static final int COMMON = 0;
  private static final int CHAIN = 1;

  private static final int COMMON_LENGTH = 100;

  @ParameterizedTest
  @CsvSource({
    // workers, kilobytes, page words, balancing, whether there is room to copy
    "1, 256, 256, DEFAULT, true",
    "2, 256, 16, DEFAULT, true",
    "4, 256, 16, PAPER, true",
    "8, 512, 16, DEFAULT, true",
    "8, 4096, 256, DEFAULT, true",
    "8, 128, 256, DEFAULT, false"
  })
  void workersKeepTheirOwnAndTheirCommonCells(
      int workers, int kilobytes, int pageWords, HeapPolicy.Balancing balancing, boolean copies) {
    Memory memory =
        Heaps.create(policy(kilobytes).withPageWords(pageWords).withBalancing(balancing));
    long common = list(memory, COMMON_LENGTH);
    long[][] roots = new long[workers][];
    try (SharedHeap shared = open(memory, workers)) {
      for (int worker = 0; worker < workers; worker++) {
        roots[worker] = new long[] {common, NIL};
        shared.mutator(worker).setRoots(roots[worker]);
      }
      IntConsumer task = worker -> churn(memory, shared.mutator(worker), roots[worker], worker);
      assertThat(inThreads(shared, workers, task)).isEmpty();
    }
    memory.collector().verify();
    assertThat(Arrays.stream(roots).map(own -> own[COMMON]).distinct()).hasSize(1);
    assertThat(length(memory.words(), roots[0][COMMON])).isEqualTo(COMMON_LENGTH);
    CopyTotals totals = memory.counters().copyTotals();
    assertThat(copies ? totals.copies() : totals.fallbacks()).isGreaterThan(10);
  }

  @Test
  void eachWorkerCopiesFromItsOwnRoots() {
    Memory memory = Heaps.create(policy(1024).withBalancing(HeapPolicy.Balancing.PAPER));
    long[][] roots = {{list(memory, 100)}, {list(memory, 200)}, {list(memory, 300)}};
    try (SharedHeap shared = open(memory, roots.length)) {
      for (int worker = 0; worker < roots.length; worker++) {
        shared.mutator(worker).setRoots(roots[worker]);
        shared.mutator(worker).enter();
      }
      List<CompletableFuture<Throwable>> ends = new ArrayList<>();
      for (int worker = 0; worker < roots.length; worker++) {
        Mutator mutator = shared.mutator(worker);
        ends.add(inThread(mutator, mutator::collect));
      }
      assertThat(ends).allMatch(end -> end.join() == null);
    }
    assertThat(Statistics.of(memory.counters()).toString())
        .containsPattern("(?s)\n0 +200 .*\n1 +400 .*\n2 +600 .*potential speed-up 2.00");
  }

  @Test
  void remaindersAreAllocatedFromBeforeTheTopMoves() {
    Memory memory = Heaps.create(policy(1024));
    long[] roots = {list(memory, 1), memory.block(Words.termHeader(Words.VECTOR_TYPE, 3))};
    try (SharedHeap shared = open(memory, 1)) {
      Mutator mutator = shared.mutator(0);
      mutator.setRoots(roots);
      mutator.enter();
      mutator.collect();
      for (int address = 2; address < 256; address += 2) {
        assertThat(Words.address(cons(memory, mutator, NIL))).isEqualTo(address);
      }
      assertThat(Words.address(cons(memory, mutator, NIL))).isEqualTo(260);
      mutator.leave();
    }
    memory.collector().verify();
  }

  @Test
  void theRootsOfAWorkerThatIsOutsideAreCopiedForIt() {
    Memory memory = Heaps.create(policy(1024));
    list(memory, 50);
    long[] roots = {list(memory, 7)};
    try (SharedHeap shared = open(memory, 2)) {
      shared.mutator(0).setRoots(roots);
      shared.mutator(1).enter();
      shared.mutator(1).collect();
      shared.mutator(1).leave();
    }
    assertThat(memory.top()).isEqualTo(14);
    assertThat(length(memory.words(), roots[0])).isEqualTo(7);
  }

  @Test
  void theAreaGrowsUnderWorkersThatAreAtNoSafePoint() {
    Memory memory = Heaps.create(policy(64 * 1024));
    int length = 100_000;
    try (SharedHeap shared = open(memory, 4)) {
      IntConsumer task =
          worker -> {
            Mutator mutator = shared.mutator(worker);
            long list = NIL;
            for (int i = 0; i < length; i++) {
              list = cons(memory, mutator, list);
            }
            assertThat(length(mutator.view().words(), list)).isEqualTo(length);
          };
      assertThat(inThreads(shared, 4, task)).isEmpty();
    }
    assertThat(Statistics.of(memory.counters()).runs(Collection.WHOLE_AREA)).isZero();
    memory.collector().verify();
  }

  @Test
  void theGarbageOfManyShortLoansIsCollected() {
    Memory memory = Heaps.create(policy(64 * 1024));
    AtomicInteger alarms = new AtomicInteger();
    SharedHeap shared = new SharedHeap(memory, 2, alarms::incrementAndGet);
    for (int loan = 0; loan < 1000; loan++) {
      shared.open();
      Mutator mutator = shared.mutator(loan % 2);
      mutator.enter();
      cons(memory, mutator, NIL);
      if (mutator.mustStop()) {
        mutator.collect();
      }
      mutator.leave();
      shared.close();
      assertThat(memory.top()).isLessThan(4096);
    }
    assertThat(Statistics.of(memory.counters()).runs(Collection.WHOLE_AREA))
        .isEqualTo(alarms.get());
  }

  @Test
  void aFullHeapStopsAllWorkers() {
    Memory memory = Heaps.create(policy(256).withPageWords(16));
    try (SharedHeap shared = open(memory, 4)) {
      List<Throwable> failures = inThreads(shared, 4, worker -> hoard(memory, shared, worker));
      assertThat(failures).hasSize(4).hasOnlyElementsOfType(HeapFullException.class);
    }
    memory.collector().verify();
    Heaps.collect(memory);
    assertThat(memory.top()).isZero();
  }

  @Test
  void aFailureInOneWorkerStopsTheOthers() {
    Memory memory = Heaps.create(policy(256));
    RuntimeException cause = new IllegalArgumentException("a goal failed");
    try (SharedHeap shared = open(memory, 4)) {
      IntConsumer task =
          worker -> {
            for (int round = 0; worker > 0 || round < 20; round++) {
              shared.mutator(worker).collect();
            }
            shared.fail(cause);
          };
      assertThat(inThreads(shared, 4, task)).containsExactly(cause, cause, cause);
    }
  }

  @Test
  void theOwnerCompactsAgainAfterwards() {
    Memory memory = Heaps.create(policy(1024));
    list(memory, 10);
    open(memory, 2).close();
    Heaps.collect(memory);
    assertThat(Statistics.of(memory.counters()).runs(Collection.WHOLE_AREA)).isEqualTo(1);
    assertThat(memory.counters().hasCopyTotals()).isFalse();
  }

  @Test
  void misuseIsNamed() {
    Memory memory = Heaps.create(policy(1024));
    assertThatThrownBy(() -> open(memory, 0)).hasMessageContaining("from 1 to 256");
    SharedHeap shared = open(memory, 1);
    Mutator mutator = shared.mutator(0);
    assertThatThrownBy(mutator::collect).hasMessageContaining("must enter");
    mutator.enter();
    assertThatThrownBy(mutator::enter).hasMessageContaining("already");
    assertThatThrownBy(shared::open).hasMessageContaining("shared already");
    assertThatThrownBy(shared::close).hasMessageContaining("until its workers have left");
    mutator.leave();
    shared.close();
    assertThatThrownBy(mutator::enter).hasMessageContaining("not shared now");
    list(memory, 1);
    memory.enter();
    assertThatThrownBy(() -> open(memory, 1)).hasMessageContaining("list function");
  }

  /** Builds chains of vectors, checks each before dropping it, and steps outside now and then. */
  private static void churn(Memory memory, Mutator mutator, long[] roots, int worker) {
    Random random = new Random(worker);
    for (int chain = 0; chain < 600; chain++) {
      int links = random.nextInt(60);
      for (int link = 0; link < links; link++) {
        int length = 3 + random.nextInt(random.nextInt(40) == 0 ? 300 : 8);
        int address = allocate(mutator, 1 + length);
        long[] words = mutator.view().words();
        words[address] = Words.termHeader(Words.VECTOR_TYPE, length);
        words[address + 1] = roots[CHAIN];
        words[address + 2] = roots[COMMON];
        Arrays.fill(words, address + 3, address + 1 + length, 1000L * worker + link);
        roots[CHAIN] = Words.termBlockPointer(memory.area(), address);
      }
      if (random.nextInt(4) == 0) {
        mutator.leave();
        mutator.enter();
      }
      long[] words = mutator.view().words();
      for (int link = links - 1; link >= 0; link--) {
        int address = Words.address(roots[CHAIN]);
        long last = words[address + Words.blockLength(words[address])];
        if (words[address + 2] != roots[COMMON] || last != 1000L * worker + link) {
          throw new AssertionError("link " + link + " of worker " + worker + " has changed");
        }
        roots[CHAIN] = words[address + 1];
      }
    }
  }

  private static void hoard(Memory memory, SharedHeap shared, int worker) {
    Mutator mutator = shared.mutator(worker);
    long[] roots = {NIL};
    mutator.setRoots(roots);
    while (true) {
      int address = allocate(mutator, Words.PAIR_WORDS);
      mutator.view().words()[address] = worker;
      mutator.view().words()[address + 1] = roots[0];
      roots[0] = Words.consPointer(memory.area(), address);
    }
  }

  /** A safe point, and then an allocation. */
  private static int allocate(Mutator mutator, int wordCount) {
    if (mutator.mustStop()) {
      mutator.collect();
    }
    return mutator.view().allocate(wordCount);
  }

  private static SharedHeap open(Memory memory, int workers) {
    return new SharedHeap(memory, workers, () -> {}).open();
  }

  private static long cons(Memory memory, Mutator mutator, long part) {
    int address = mutator.view().allocate(Words.PAIR_WORDS);
    Arrays.fill(mutator.view().words(), address, address + Words.PAIR_WORDS, part);
    return Words.consPointer(memory.area(), address);
  }

  /** Returns what the workers threw. */
  private static List<Throwable> inThreads(SharedHeap shared, int workers, IntConsumer task) {
    List<CompletableFuture<Throwable>> ends = new ArrayList<>();
    for (int index = 0; index < workers; index++) {
      int worker = index;
      Mutator mutator = shared.mutator(worker);
      ends.add(
          inThread(
              mutator,
              () -> {
                mutator.enter();
                task.accept(worker);
              }));
    }
    return ends.stream().map(CompletableFuture::join).filter(thrown -> thrown != null).toList();
  }

  private static CompletableFuture<Throwable> inThread(Mutator mutator, Runnable task) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            task.run();
            return null;
          } catch (RuntimeException | AssertionError e) {
            return e;
          } finally {
            mutator.leave();
          }
        },
        body -> new Thread(body).start());
  }

  /** Stress mode has the verifier run after every collection. */
  private static HeapPolicy policy(int kilobytes) {
    return HeapPolicy.defaults().withMaxBytes(kilobytes * 1024L).withStress(true);
  }

  private static long list(Memory memory, int length) {
    long list = NIL;
    for (int number = 0; number < length; number++) {
      list = memory.cons(number, list);
    }
    return list;
  }

  private static int length(long[] words, long list) {
    int length = 0;
    for (long rest = list; rest != NIL; rest = words[Words.address(rest) + 1]) {
      length++;
    }
    return length;
  }
}
