package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Jmh;
import dev.clp.benchmarks.Suite;
import java.util.List;
import java.util.Locale;

/** Annotated list code against the same algorithms on plain objects: time and peak memory. */
public final class ListSuite implements Suite {
  @Override
  public void run(boolean quick) {
    System.out.printf(
        "%-15s%10s%10s%7s%10s%10s%7s%n",
        "program", "clp ms", "plain ms", "ratio", "clp MB", "plain MB", "ratio");
    for (ListProgram program : ListProgram.values()) {
      String name = program.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      System.out.printf("%-15s%s%s%n", name, times(program, quick), peakMemory(program));
    }
  }

  private static String times(ListProgram program, boolean quick) {
    double[] clp = new double[quick ? 1 : 3];
    double[] plain = new double[clp.length];
    for (int fork = 0; fork < clp.length; fork++) {
      clp[fork] = Jmh.score(ListBenchmark.class, "clp", "program", program.name(), quick);
      plain[fork] = Jmh.score(ListBenchmark.class, "plain", "program", program.name(), quick);
    }
    return pair("%10.3f%10.3f%7.2f", Suite.median(clp), Suite.median(plain));
  }

  private static String peakMemory(ListProgram program) {
    List<String> clp = ChildJvm.run(List.of(), ListProcess.class, program.name(), "clp");
    List<String> plain = ChildJvm.run(List.of(), ListProcess.class, program.name(), "plain");
    if (!clp.get(0).equals(plain.get(0))) {
      throw new IllegalStateException(program + " gives different results on the two memories");
    }
    long clpKilobytes = Long.parseLong(clp.get(1));
    return clpKilobytes == ChildJvm.UNKNOWN
        ? "   (peak memory needs Linux)"
        : pair("%10.0f%10.0f%7.2f", clpKilobytes / 1024.0, Long.parseLong(plain.get(1)) / 1024.0);
  }

  private static String pair(String format, double clp, double plain) {
    return String.format(Locale.ROOT, format, clp, plain, clp / plain);
  }
}
