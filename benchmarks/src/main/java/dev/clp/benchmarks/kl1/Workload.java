package dev.clp.benchmarks.kl1;

import java.util.List;

/**
 * One of the ten KL1 programs, whose source has its full size, and how to make it about an eighth
 * of that.
 */
public record Workload(String name, String fullSize, String smallSize, String smallAnswer) {
  public static final List<Workload> ALL =
      List.of(
          new Workload("deriv", "rounds(6000,", "rounds(750,", "50802"),
          new Workload("nrev", "rounds(16000,", "rounds(2000,", "800000"),
          new Workload("primes", "from(2, 500000,", "from(2, 160000,", "14683"),
          new Workload("qsort", "rounds(60,", "rounds(8,", "673126"),
          new Workload("queens", "upto(1, 14,", "upto(1, 13,", "73712"),
          new Workload("ring", "[90000000|", "[11000000|", "107"),
          new Workload("server", "client(80000,", "client(10000,", "470166"),
          new Workload("table", "fill(130000000,", "fill(16000000,", "33382"),
          new Workload("table-shared", "fill(100000000,", "fill(12000000,", "599706"),
          new Workload("tak", "tak(33, 22, 11,", "tak(30, 20, 10,", "11"));

  public static Workload named(String name) {
    return ALL.stream().filter(workload -> workload.name.equals(name)).findFirst().orElseThrow();
  }

  public String source(boolean isSmall) {
    String source = Workspace.resource(name + ".kl1");
    return isSmall ? source.replace(fullSize, smallSize) : source;
  }

  public String answer(boolean isSmall) {
    return isSmall ? smallAnswer : Workspace.resource(name + ".out").strip();
  }
}
