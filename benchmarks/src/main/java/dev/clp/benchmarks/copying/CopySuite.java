package dev.clp.benchmarks.copying;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The time to collect 10 million live words with one thread and with two, in fresh JVMs. */
public final class CopySuite implements Suite {
  private static final List<List<String>> POLICIES =
      List.of(
          List.of(),
          List.of("-Dclp.copyThreads=1"),
          List.of("-Dclp.copyThreads=2"),
          List.of("-Dclp.copyThreads=2", "-Dclp.balancing=paper"));

  @Override
  public void run(boolean quick) {
    System.out.printf(
        "%-16s%12s%12s%12s%10s%12s%10s%n",
        "ms", "compaction", "1 thread", "2 threads", "speed-up", "2, paper", "speed-up");
    for (HeapShape shape : quick ? List.of(HeapShape.BUSHY_TREE) : List.of(HeapShape.values())) {
      double[][] samples = new double[POLICIES.size()][quick ? 1 : 3];
      for (int fork = 0; fork < samples[0].length; fork++) {
        for (int policy = 0; policy < POLICIES.size(); policy++) {
          samples[policy][fork] = milliseconds(shape, POLICIES.get(policy));
        }
      }
      double one = Suite.median(samples[1]);
      double two = Suite.median(samples[2]);
      double paper = Suite.median(samples[3]);
      System.out.printf(
          Locale.ROOT,
          "%-16s%12.1f%12.1f%12.1f%10.2f%12.1f%10.2f%n",
          shape.label(),
          Suite.median(samples[0]),
          one,
          two,
          one / two,
          paper,
          one / paper);
    }
  }

  private static double milliseconds(HeapShape shape, List<String> policy) {
    List<String> options = new ArrayList<>(List.of("-Xms2g", "-Xmx2g"));
    options.addAll(policy);
    return Double.parseDouble(ChildJvm.run(options, CopyProcess.class, shape.name(), "9").get(0));
  }
}
