package dev.clp.internal.heap.dynamic;

import static dev.clp.internal.word.Words.NIL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics.Collection;
import dev.clp.Term;
import dev.clp.internal.copy.CopyTotals;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.stats.Statistics;
import dev.clp.internal.term.Strings;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Copying as one thread's heap uses it: its roots, its room, and the collections that follow. */
@RawWords
class CopyingCollectorTest {
  private static final HeapPolicy COPYING = HeapPolicy.defaults().withCopyThreads(2);

  private static final class Holder {
    @Term long term;
  }

  /** Fills a small JVM until a second area cannot fit, though the heap's limit would allow it. */
  static final class ShortOfMemory {
    private ShortOfMemory() {}

    public static void main(String[] arguments) {
      long[][] ballast = new long[4400][1024];
      Memory memory = Heaps.create(COPYING.withMaxBytes(48 << 20));
      long[][] locals = {{list(memory, 900_000)}};
      memory.collector().major(locals);
      CopyTotals totals = memory.counters().copyTotals();
      System.out.print(totals.fallbacks() + " " + sum(memory, locals[0][0]) + " " + ballast.length);
    }
  }

  @Test
  void fieldsPinsTheRingAndLocalsAllFollowTheirCells() {
    Memory memory = Heaps.create(COPYING);
    list(memory, 100);
    Holder holder = new Holder();
    Heaps.call(memory, () -> holder.term = list(memory, 3));
    long temporary = memory.temporary().cons(list(memory, 4), NIL);
    long pin = memory.roots().pins.pin(list(memory, 5));
    long[][] locals = {{list(memory, 6), 7}, {}, {holder.term, pin}};
    memory.collector().major(locals);
    assertThat(totals(memory).copies()).isPositive();
    assertThat(totals(memory).total().words()).isEqualTo(2 * 18 * totals(memory).copies());
    assertThat(sum(memory, holder.term)).isEqualTo(3);
    assertThat(sum(memory, memory.load(temporary, 0))).isEqualTo(6);
    assertThat(sum(memory, memory.roots().pins.targetOf(pin))).isEqualTo(10);
    assertThat(memory.roots().pins.find(memory.roots().pins.targetOf(pin))).isEqualTo(pin);
    assertThat(sum(memory, locals[0][0])).isEqualTo(15);
    assertThat(locals[2]).containsExactly(holder.term, pin);
    memory.collector().verify();
  }

  @Test
  void aRunningCycleStillSeesTheSemiStaticCellsThatDynamicOnesHeld() {
    Memory memory = Heaps.create(COPYING.withMarkStep(1));
    list(memory, 1000);
    long semiStatic = memory.semiStatic().cons(1, NIL);
    long holder = memory.cons(semiStatic, NIL);
    memory.semiStatic().marker().start(new long[0][], false);
    // The holder dies, and its cell lives on in a local that the cycle never saw.
    long[][] locals = {{memory.load(holder, 0)}};
    memory.collector().major(locals);
    memory.semiStatic().marker().finish();
    assertThat(totals(memory).copies()).isEqualTo(1);
    assertThat(memory.semiStatic().isGarbage(semiStatic)).isFalse();
  }

  @Test
  void bothCompactionsCanFollowACopy() {
    for (boolean hasString : new boolean[] {true, false}) {
      Memory memory = Heaps.create(COPYING.withTwoPointers(true).withPageWords(8));
      long head = hasString ? Strings.make("seventeen letters", memory) : NIL;
      long[][] locals = {{list(memory, 1001), list(memory, 999), head}};
      memory.collector().major(locals);
      memory.collector().verify();
      locals[0][0] = NIL;
      memory.collector().useCopying(null);
      memory.collector().major(locals);
      memory.collector().verify();
      assertThat(memory.top()).isEqualTo(2 * 999 + (hasString ? 4 : 0));
      assertThat(sum(memory, locals[0][1])).isEqualTo(999 * 998 / 2);
    }
  }

  @Test
  void theTwoAreasTakeTurns() {
    Memory memory = Heaps.create(COPYING);
    long[][] locals = {{list(memory, 5000)}};
    memory.collector().major(locals);
    long[] first = memory.words();
    memory.collector().major(locals);
    assertThat(memory.words()).isNotSameAs(first);
    memory.collector().major(locals);
    assertThat(memory.words()).isSameAs(first);
  }

  @Test
  void anAreaOfMoreThanHalfTheLimitIsCompacted() {
    Memory memory = Heaps.create(COPYING.withMaxBytes(1 << 20));
    list(memory, 20_000);
    long[][] locals = {{list(memory, 20_000)}};
    memory.collector().major(locals);
    assertThat(totals(memory).fallbacks()).isEqualTo(1);
    assertThat(memory.top()).isEqualTo(40_000);
    memory.collector().major(locals);
    assertThat(totals(memory).copies()).isEqualTo(1);
    assertThat(sum(memory, locals[0][0])).isEqualTo(20_000L * 19_999 / 2);
  }

  @Test
  void roundingIsCountedBeforeACopyStarts() {
    for (int length : new int[] {3, 4}) {
      Memory memory = Heaps.create(COPYING.withMaxBytes(1 << 20));
      long chain = NIL;
      while (memory.top() < 40_000) {
        long block = memory.block(Words.termHeader(Words.VECTOR_TYPE, length));
        memory.initialize(block, 1, chain);
        chain = block;
      }
      memory.collector().major(new long[][] {{chain}});
      assertThat(totals(memory).copies()).isEqualTo(length == 3 ? 1 : 0);
      assertThat(memory.top()).isEqualTo(40_000);
    }
  }

  @Test
  void aCopyThatRoundingMakesLargerReclaimsNothing() {
    Memory memory = Heaps.create(COPYING);
    memory.collector().major(new long[][] {{memory.block(Words.termHeader(Words.VECTOR_TYPE, 4))}});
    assertThat(memory.top()).isEqualTo(8);
    assertThat(Statistics.of(memory.counters()).meanReclaimedShare(Collection.WHOLE_AREA)).isZero();
    assertThat(Statistics.of(memory.counters()).allocatedWords()).isEqualTo(5);
  }

  @Test
  void tooLittleJavaMemoryLosesNothing() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process child =
        new ProcessBuilder(
                java, "-Xmx72m", "-XX:+UseG1GC", "-cp", classPath, ShortOfMemory.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(output).endsWith("1 " + (900_000L * 899_999 / 2) + " 4400");
  }

  @Test
  void theDefaultHeapNeverCopies() {
    Memory memory = Heaps.create(HeapPolicy.defaults());
    memory.collector().major(new long[][] {{list(memory, 10)}});
    assertThat(Statistics.of(memory.counters()).toString()).doesNotContain("copier");
  }

  private static CopyTotals totals(Memory memory) {
    return memory.counters().copyTotals();
  }

  private static long list(Memory memory, int length) {
    long list = NIL;
    for (int number = 0; number < length; number++) {
      list = memory.cons(number, list);
    }
    return list;
  }

  private static long sum(Memory memory, long list) {
    long sum = 0;
    for (long rest = list; rest != NIL; rest = memory.load(rest, 1)) {
      sum += memory.load(rest, 0);
    }
    return sum;
  }
}
