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

  /**
   * A resource, which has the full size, and the answers at the other sizes.
   *
   * @param call the text before the arguments that set the size
   */
  private record Program(
      String name,
      String call,
      String full,
      String small,
      int smallAnswer,
      String tiny,
      int tinyAnswer) {
    Workload at(Size size) {
      return switch (size) {
        case FULL -> new Workload(name, source(full), resource(name + ".out").strip());
        case SMALL -> new Workload(name, source(small), Integer.toString(smallAnswer));
        case TINY -> new Workload(name, source(tiny), Integer.toString(tinyAnswer));
      };
    }

    String source(String arguments) {
      return resource(name + ".kl1").replace(call + full, call + arguments);
    }
  }

  private static final List<Program> PROGRAMS =
      List.of(
          new Program("deriv", "rounds(", "6000", "750", 50802, "20", 761357),
          new Program("nrev", "rounds(", "16000", "2000", 800000, "10", 4000),
          new Program("primes", "from(2, ", "500000", "160000", 14683, "10000", 1229),
          new Program("qsort", "rounds(", "60", "8", 673126, "1", 754906),
          new Program("queens", "upto(1, ", "14", "13", 73712, "8", 92),
          new Program("ring", "[", "90000000", "11000000", 107, "500000", 485),
          new Program("server", "client(", "80000", "10000", 470166, "300", 73929),
          new Program("table", "fill(", "130000000", "16000000", 33382, "200000", 212775),
          new Program("table-shared", "fill(", "100000000", "12000000", 599706, "200000", 212775),
          new Program("tak", "tak(", "33, 22, 11", "30, 20, 10", 11, "18, 12, 6", 7));

  static List<Workload> all(Size size) {
    return PROGRAMS.stream().map(program -> program.at(size)).toList();
  }

  public static Workload named(String name, Size size) {
    return program(name).at(size);
  }

  /** The sieve at the size of Kimura and Chikayama's {@code prime}. */
  static Workload primesTo500() {
    return new Workload("primes-500", program("primes").source("500"), "95");
  }

  static String resource(String name) {
    return Resources.text(Workload.class, name);
  }

  private static Program program(String name) {
    return PROGRAMS.stream().filter(program -> program.name.equals(name)).findFirst().orElseThrow();
  }
}
