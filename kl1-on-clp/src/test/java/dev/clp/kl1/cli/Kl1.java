package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.io.Host;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the kl1 command in this process. */
final class Kl1 {
  static final Path RESOURCES = Path.of("src", "test", "resources");
  static final HeapPolicy NORMAL = HeapPolicy.defaults();
  static final HeapPolicy STRESS = NORMAL.withStress(true);

  private static final String PRELUDE =
      """
      :- module main.
      show(Term) :- klicio:klicio([stdout(normal([putt(Term)]))]).
      """;

  record Outcome(int status, String out, String err) {
    static Outcome success(String out) {
      return new Outcome(0, out, "");
    }
  }

  private record Run(Outcome outcome, boolean printsStatistics, List<String> reductions) {
    Outcome comparable() {
      return printsStatistics ? new Outcome(outcome.status(), outcome.out(), "") : outcome;
    }
  }

  private Kl1() {}

  static Outcome command(HeapPolicy policy, String... args) {
    return command(policy, inputFor(args), args);
  }

  /**
   * A {@code run} that names no engine is done under both, which must agree in output, report and
   * reductions. Statistics are those of the default engine.
   */
  static Outcome command(HeapPolicy policy, byte[] input, String... args) {
    List<String> words = List.of(args);
    if (words.indexOf("run") != 0
        || words.contains("--profile")
        || words.stream().anyMatch(word -> word.startsWith("--engine"))) {
      return once(policy, input, args);
    }
    Run emulated = under("emulator", policy, input, words);
    Run compiled = under("jvm", policy, input, words);
    assertThat(compiled.comparable())
        .as("%s under jvm and emulator", words)
        .isEqualTo(emulated.comparable());
    // A program may count until a timer stops it.
    if (words.stream().noneMatch(word -> word.contains("timer-"))) {
      assertThat(compiled.reductions())
          .as("reductions of %s", words)
          .isEqualTo(emulated.reductions());
    }
    return compiled.outcome();
  }

  private static Run under(String engine, HeapPolicy policy, byte[] input, List<String> words) {
    try {
      Path scratch = Files.createTempFile("statistics", ".json");
      try {
        List<String> command = new ArrayList<>(words);
        command.addAll(1, List.of("--engine", engine));
        boolean printsStatistics = words.contains("--stats") || words.contains("--mrb-stats");
        if (!printsStatistics && !words.contains("--stats-json")) {
          command.addAll(1, List.of("--stats-json", scratch.toString()));
        }
        Outcome outcome = once(policy, input, command.toArray(new String[0]));
        List<String> reductions =
            Files.readAllLines(scratch).stream()
                .filter(line -> line.contains("\"reductions\""))
                .toList();
        // Where the heap fills depends on how much an engine allocates.
        return new Run(
            outcome,
            printsStatistics,
            outcome.err().contains("heap is full") ? List.of() : reductions);
      } finally {
        Files.delete(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command line just as it is. */
  static Outcome once(HeapPolicy policy, byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host.Streams streams =
        new Host.Streams(new ByteArrayInputStream(input), out, err, false, false);
    Environment environment = new Environment(streams, () -> policy, List.of());
    int status = Kl1Main.execute(environment, args);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** A program reads the file beside it whose name ends in {@code .in}, if there is one. */
  private static byte[] inputFor(String[] args) {
    for (String argument : args) {
      File input = new File(argument.replace(".kl1", ".in"));
      if (argument.endsWith(".kl1") && input.isFile()) {
        try {
          return Files.readAllBytes(input.toPath());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return new byte[0];
  }

  /** Writes clauses as module main, in which {@code show(Term)} prints a term. */
  static String write(Path directory, String clauses) throws IOException {
    return Files.writeString(directory.resolve("test.kl1"), PRELUDE + clauses).toString();
  }

  static List<Path> sourcesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.toString().endsWith(".kl1")).sorted().toList();
    }
  }

  /** The content of the file in a directory that has a source's name and another extension. */
  static String expected(Path directory, Path source, String extension) throws IOException {
    String name = source.getFileName().toString().replace(".kl1", extension);
    return Files.readString(directory.resolve(name));
  }
}
