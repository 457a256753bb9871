package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the test programs on several workers. Stress mode shares the heap at every chance, collects
 * it after a few hundred words and verifies it each time. {@code -Drepetitions=N} runs each longer.
 */
@Timeout(600)
class WorkersProgramsTest {
  private static final Path PROGRAMS = RESOURCES.resolve("programs");
  private static final Path PDSS = RESOURCES.resolve("pdss");
  private static final Path FAULTS = RESOURCES.resolve("faults");
  private static final HeapPolicy TINY = Kl1.STRESS.withMaxBytes(4 << 20);
  private static final int REPETITIONS = Integer.getInteger("repetitions", 1);

  /**
   * These print the order of goals or merged messages, a term that may be unbound, or the workers'
   * count.
   */
  private static final Set<Path> SCHEDULE_DEPENDENT =
      Set.of(
          PROGRAMS.resolve("clause-order.kl1"),
          PROGRAMS.resolve("control-node.kl1"),
          PROGRAMS.resolve("control-priority-order.kl1"),
          PROGRAMS.resolve("float-literals.kl1"),
          PROGRAMS.resolve("scheduling-order.kl1"),
          PDSS.resolve("control.kl1"),
          PDSS.resolve("implicit.kl1"));

  static List<Path> programs() throws IOException {
    return independentOfSchedule(PROGRAMS);
  }

  static List<Path> pdssPrograms() throws IOException {
    return independentOfSchedule(PDSS);
  }

  static List<Path> faults() throws IOException {
    return independentOfSchedule(FAULTS);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programPrintsItsOutput(Path program) throws IOException {
    Outcome expected = Outcome.success(Kl1.expected(PROGRAMS, program, ".out"));

    for (String[] command : commandsFor(program)) {
      assertThat(Kl1.command(TINY, command)).as("%s", List.of(command)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("pdssPrograms")
  void pdssProgramPrintsItsOutput(Path program) throws IOException {
    Outcome expected = Outcome.success(Kl1.expected(PDSS, program, ".out"));
    String library = PDSS.resolve("show.lib").toString();

    for (String[] command : commandsFor(program, library, "--dialect=pdss")) {
      assertThat(Kl1.command(TINY, command)).as("%s", List.of(command)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultIsReportedAsByOneWorker(Path program) throws IOException {
    String expected = Kl1.expected(FAULTS, program, ".err");

    for (String[] command : commandsFor(program)) {
      String report = Kl1.command(TINY, command).err().replace(FAULTS + File.separator, "");
      assertThat(report).as("%s", List.of(command)).isEqualToNormalizingNewlines(expected);
    }
  }

  private static List<Path> independentOfSchedule(Path directory) throws IOException {
    return Kl1.sourcesIn(directory).stream()
        .filter(file -> !SCHEDULE_DEPENDENT.contains(file))
        .toList();
  }

  /** Any two repetitions in a row try each count of workers under both engines. */
  private static List<String[]> commandsFor(Path program, String... more) {
    List<String[]> commands = new ArrayList<>();
    int turn = program.getFileName().toString().hashCode();
    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      for (int workers : List.of(2, 4, 8)) {
        String engine = turn++ % 2 == 0 ? "emulator" : "jvm";
        List<String> command = new ArrayList<>();
        command.addAll(List.of("run", "--workers=" + workers, "--engine=" + engine));
        command.add(program.toString());
        command.addAll(List.of(more));
        commands.add(command.toArray(new String[0]));
      }
    }
    return commands;
  }
}
