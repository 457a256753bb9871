package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Resources;
import java.util.List;

/** A KL1 program at some size, and what it prints. The answers are KLIC's. */
public record Workload(String name, String source, String answer) {
  /** The sizes at which each of the ten programs can be had. */
  public enum Size {
    /** A few seconds under KLIC. */
    FULL,
    /** About an eighth of that. */
    SMALL,
    /** For counting, which is slow. */
    TINY
  }

  /** The text of the call that sets a program's size, and the answer that it leads to. */
  private record Call(String text, String answer) {}

  /** A resource, which has the full size. */
  private record Program(String name, String fullCall, Call small, Call tiny) {
    Workload at(Size size) {
      return switch (size) {
        case FULL -> with(new Call(fullCall, resource(name + ".out").strip()));
        case SMALL -> with(small);
        case TINY -> with(tiny);
      };
    }

    Workload with(Call call) {
      return new Workload(name, resource(name + ".kl1").replace(fullCall, call.text), call.answer);
    }
  }

  private static final List<Program> PROGRAMS =
      List.of(
          new Program(
              "deriv",
              "rounds(6000,",
              new Call("rounds(750,", "50802"),
              new Call("rounds(20,", "761357")),
          new Program(
              "nrev",
              "rounds(16000,",
              new Call("rounds(2000,", "800000"),
              new Call("rounds(10,", "4000")),
          new Program(
              "primes",
              "from(2, 500000,",
              new Call("from(2, 160000,", "14683"),
              new Call("from(2, 10000,", "1229")),
          new Program(
              "qsort",
              "rounds(60,",
              new Call("rounds(8,", "673126"),
              new Call("rounds(1,", "754906")),
          new Program(
              "queens",
              "upto(1, 14,",
              new Call("upto(1, 13,", "73712"),
              new Call("upto(1, 8,", "92")),
          new Program(
              "ring", "[90000000|", new Call("[11000000|", "107"), new Call("[500000|", "485")),
          new Program(
              "server",
              "client(80000,",
              new Call("client(10000,", "470166"),
              new Call("client(300,", "73929")),
          new Program(
              "table",
              "fill(130000000,",
              new Call("fill(16000000,", "33382"),
              new Call("fill(200000,", "212775")),
          new Program(
              "table-shared",
              "fill(100000000,",
              new Call("fill(12000000,", "599706"),
              new Call("fill(200000,", "212775")),
          new Program(
              "tak",
              "tak(33, 22, 11,",
              new Call("tak(30, 20, 10,", "11"),
              new Call("tak(18, 12, 6,", "7")));

  static List<Workload> all(Size size) {
    return PROGRAMS.stream().map(program -> program.at(size)).toList();
  }

  public static Workload named(String name, Size size) {
    return program(name).at(size);
  }

  /** The sieve at the size of Kimura and Chikayama's {@code prime}. */
  static Workload primesTo500() {
    Workload primes = program("primes").with(new Call("from(2, 500,", "95"));
    return new Workload("primes-500", primes.source, primes.answer);
  }

  static String resource(String name) {
    return Resources.text(Workload.class, name);
  }

  private static Program program(String name) {
    return PROGRAMS.stream().filter(program -> program.name.equals(name)).findFirst().orElseThrow();
  }
}
