package dev.clp.kl1.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Programs that place goals so that workers meet on the same cells thousands of times. Stress mode
 * would keep them apart with its collections, so the heap is only small.
 */
@Timeout(600)
class WorkersRacesTest {
  private static final Path RACES = Kl1.RESOURCES.resolve("races");
  private static final HeapPolicy SMALL = Kl1.NORMAL.withMaxBytes(8 << 20);
  private static final int REPETITIONS = Integer.getInteger("repetitions", 1);

  static List<Path> races() throws IOException {
    return Kl1.sourcesIn(RACES);
  }

  @ParameterizedTest
  @MethodSource("races")
  void raceHasOneOutcome(Path program) throws IOException {
    Outcome expected = Outcome.success(Kl1.expected(RACES, program, ".out"));

    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      for (String workers : List.of("--workers=2", "--workers=4")) {
        for (String engine : List.of("--engine=emulator", "--engine=jvm")) {
          assertThat(Kl1.command(SMALL, "run", workers, engine, "--mrb-check", program.toString()))
              .as("%s %s %s", program, workers, engine)
              .isEqualTo(expected);
        }
      }
    }
  }
}
