package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Neither the engine nor the MRB mode changes what a program prints, or its reductions. */
class EnginesTest {
  private static final String COLD_RUNS = "dev.clp.kl1.coldRuns";

  private record Run(int status, String out, String reductions) {}

  @TempDir Path directory;

  /** {@code -Dseeds=5000} tries more. The last one joins two variables that both have waiters. */
  static LongStream seeds() {
    return LongStream.concat(
        LongStream.range(0, Integer.getInteger("seeds", 40)), LongStream.of(10977));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomProgramRunsAlike(long seed) throws IOException {
    String source = RandomProgram.of(seed);
    String file = Kl1.write(directory, source);
    Run expected = run(file, NORMAL, "--engine", "emulator", "--mrb", "off");
    for (String mode : List.of("update", "full", "off")) {
      assertThat(run(file, NORMAL, "--engine", "jvm", "--mrb", mode))
          .as("jvm, %s:%n%s", mode, source)
          .isEqualTo(expected);
    }
    String coldRuns = System.setProperty(COLD_RUNS, "32");
    try {
      assertThat(run(file, NORMAL, "--engine", "jvm"))
          .as("partly compiled:%n%s", source)
          .isEqualTo(expected);
    } finally {
      System.setProperty(COLD_RUNS, coldRuns == null ? "0" : coldRuns);
    }
    for (String mode : List.of("update", "full")) {
      assertThat(run(file, NORMAL, "--engine", "emulator", "--mrb", mode))
          .as("emulator, %s:%n%s", mode, source)
          .isEqualTo(expected);
      assertThat(run(file, STRESS, "--engine", "jvm", "--mrb", mode, "--mrb-check"))
          .as("jvm, %s, stressed:%n%s", mode, source)
          .isEqualTo(expected);
    }
  }

  private Run run(String file, HeapPolicy policy, String... options) throws IOException {
    Path statistics = directory.resolve("statistics.json");
    List<String> command = new ArrayList<>(List.of("run", "--no-warnings", file));
    command.addAll(List.of("--stats-json", statistics.toString()));
    command.addAll(List.of(options));
    Outcome outcome = Kl1.command(policy, command.toArray(new String[0]));
    if (!outcome.err().contains("deadlock") && !outcome.err().contains("cyclic")) {
      assertThat(outcome.err()).isEmpty();
    }
    String reductions =
        Files.readAllLines(statistics).stream()
            .filter(line -> line.contains("\"reductions\""))
            .findFirst()
            .orElseThrow();
    return new Run(outcome.status(), outcome.out(), reductions);
  }
}
