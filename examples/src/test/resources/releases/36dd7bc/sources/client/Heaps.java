package client;

import static dev.clp.Clp.*;
import static dev.clp.HeapStatistics.Collection.WHOLE_AREA;
import static library.Check.*;

import dev.clp.*;
import java.util.List;

/** Heaps, their policies and statistics, and the exceptions. */
@ListFunction
public class Heaps {
  static void policies() {
    HeapPolicy policy = HeapPolicy.defaults();
    expectValue(policy, HeapPolicy.fromSystemProperties());
    expectTrue(!policy.equals(HeapPolicy.paper()));
    expectValue(1L << 24, policy.withMaxBytes(1 << 24).maxBytes());
    expectValue(true, policy.withStress(true).stress());
    expectValue(7, policy.withMaxDepth(7).maxDepth());
    expectValue(7, policy.withMinCells(7).minCells());
    expectValue(0.75, policy.withMinGarbageRatio(0.75).minGarbageRatio());
    expectValue(7, policy.withRestFactor(7).restFactor());
    expectValue(true, policy.withTwoPointers(true).twoPointers());
    expectValue(7, policy.withWholeAfter(7).wholeAfter());
    expectValue(7, policy.withFullAfter(7).fullAfter());
    expectValue(512, policy.withTemporaryCells(512).temporaryCells());
    expectValue(512, policy.withSemiStaticCells(512).semiStaticCells());
    expectValue(false, policy.withIncremental(false).incremental());
    expectValue(0.75, policy.withMarkThreshold(0.75).markThreshold());
    expectValue(7, policy.withMarkInterval(7).markInterval());
    expectValue(7, policy.withMarkStep(7).markStep());
    expectValue(0.75, policy.withMarkStepShare(0.75).markStepShare());
    expectValue(false, policy.withCacheList(false).cacheList());
    expectValue(2, policy.withCopyThreads(2).copyThreads());
    expectValue(512, policy.withPageWords(512).pageWords());
    HeapPolicy.Balancing balancing = HeapPolicy.Balancing.PAPER;
    expectValue(balancing, policy.withBalancing(balancing).balancing());
  }

  static void keepTenCells(Root[] holder) {
    holder[0] = Root.of(Lists.range(0, 10));
    Lists.range(0, 10);
    Heap.current().collect();
  }

  static void statistics() {
    Root[] holder = new Root[1];
    try (Heap heap = Heap.create()) {
      expectValue(0L, heap.statistics().avoidedRuns(WHOLE_AREA));
      heap.run(() -> keepTenCells(holder));
      heap.verify();
      HeapStatistics statistics = heap.statistics();
      expectTrue(statistics.runs(WHOLE_AREA) > 0);
      expectTrue(
          statistics.meanTime(WHOLE_AREA).compareTo(statistics.longestTime(WHOLE_AREA)) <= 0);
      expectTrue(statistics.meanReclaimedShare(WHOLE_AREA) <= 1);
      expectValue(0L, statistics.markingOverruns());
      expectValue(20L, statistics.totalCells(ConsKind.DYNAMIC));
      expectValue(10L, statistics.liveCells(ConsKind.DYNAMIC));
      expectTrue(statistics.reservedCells(ConsKind.DYNAMIC) >= 10);
      expectValue(40L, statistics.allocatedWords());
      expectTrue(statistics.peakWords() >= 20);
      expectFailure(WrongHeapException.class, () -> car(holder[0].get()));
    }
  }

  static void exceptions() {
    TermSyntaxException syntax = new TermSyntaxException("message", 2, 3);
    expectValue("2:3", syntax.line() + ":" + syntax.column());
    List<RuntimeException> others =
        List.of(
            new HeapFullException("message"),
            new NotWovenException("message"),
            new ReusedCellException("message"),
            new TermTypeException("message"),
            new WrongHeapException("message"));
    others.forEach(exception -> expectValue("message", exception.getMessage()));
  }

  public static void main(String[] args) {
    policies();
    statistics();
    exceptions();
  }
}
