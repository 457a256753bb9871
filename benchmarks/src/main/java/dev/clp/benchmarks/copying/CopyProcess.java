package dev.clp.benchmarks.copying;

import dev.clp.Heap;
import dev.clp.benchmarks.Suite;
import dev.clp.internal.heap.Memory;

/** Times whole-area collections of one shape, under the policy that the system properties give. */
public final class CopyProcess {
  static final int LIVE_WORDS = 10_000_000;

  /** By then the code is compiled and both areas have their size. */
  private static final int WARM_UP_ROUNDS = 4;

  private CopyProcess() {}

  /** Takes a shape and a number of rounds, and prints the median in milliseconds. */
  public static void main(String[] arguments) {
    HeapShape shape = HeapShape.valueOf(arguments[0]);
    double[] milliseconds = new double[Integer.parseInt(arguments[1])];
    for (int round = -WARM_UP_ROUNDS; round < milliseconds.length; round++) {
      milliseconds[Math.max(0, round)] = shape.buildAndCollect(Memory.current(), LIVE_WORDS) / 1e6;
      Heap.current().collect();
    }
    String statistics = Heap.current().statistics().toString();
    if (Heap.current().policy().copyThreads() > 0 && !statistics.contains("compacted instead 0,")) {
      throw new IllegalStateException("Not every collection was a copy:\n" + statistics);
    }
    System.out.println(Suite.median(milliseconds));
  }
}
