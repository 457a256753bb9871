package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.RESOURCES;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each KL1 file among the resources is a test, with what it must print beside it. */
class ProgramsTest {
  private static final Path PROGRAMS = RESOURCES.resolve("programs");
  private static final Path FAULTS = RESOURCES.resolve("faults");
  private static final Path LISTINGS = RESOURCES.resolve("listings");

  static List<Path> programs() throws IOException {
    return Kl1.sourcesIn(PROGRAMS);
  }

  static List<Path> faults() throws IOException {
    return Kl1.sourcesIn(FAULTS);
  }

  static List<Path> listings() throws IOException {
    return Kl1.sourcesIn(LISTINGS);
  }

  /** All but the one that deadlocks, which {@link DeadlockTest} runs. */
  static List<Path> examples() throws IOException {
    return Kl1.sourcesIn(Path.of("..", "examples", "kl1")).stream()
        .filter(example -> !example.endsWith("pipeline.kl1"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programPrintsItsOutput(Path program) throws IOException {
    assertThat(Kl1.command(NORMAL, "run", program.toString()))
        .isEqualTo(Outcome.success(Kl1.expected(PROGRAMS, program, ".out")));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programPrintsTheSameInStressMode(Path program) throws IOException {
    assertThat(Kl1.command(STRESS, "run", program.toString()))
        .isEqualTo(Outcome.success(Kl1.expected(PROGRAMS, program, ".out")));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultIsReported(Path program) throws IOException {
    String expected = Kl1.expected(FAULTS, program, ".err");
    boolean isCompileError = expected.matches("(?s).*\n\\d+ errors?\n");
    for (HeapPolicy policy : List.of(NORMAL, STRESS)) {
      Outcome outcome = Kl1.command(policy, "run", program.toString());
      String report = outcome.err().replace(FAULTS + File.separator, "");
      assertThat(report).isEqualToNormalizingNewlines(expected);
      assertThat(outcome.status()).isEqualTo(isCompileError ? 2 : 1);
    }
  }

  @ParameterizedTest
  @MethodSource("listings")
  void listingIsAsExpected(Path program) throws IOException {
    assertThat(Kl1.command(NORMAL, "asm", program.toString()))
        .isEqualTo(Outcome.success(Kl1.expected(LISTINGS, program, ".asm")));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void examplePrintsItsOutput(Path program) throws IOException {
    assertThat(Kl1.command(NORMAL, "run", program.toString()))
        .isEqualTo(Outcome.success(Kl1.expected(RESOURCES.resolve("examples"), program, ".out")));
  }
}
