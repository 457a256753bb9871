package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Programs that exhaust memory or the stack, or that need a JVM of their own for another reason.
 */
class FaultProgramsTest {
  private static final String OPTIONS = "// JAVA_OPTS=";

  @TempDir static Path directory;
  private static Build build;

  static List<Path> programs() throws IOException {
    return Build.samples("faults");
  }

  @BeforeAll
  static void compile() throws IOException {
    build = new Build(directory).compileCleanly(programs().toArray(Path[]::new));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatItShould(Path source) throws Exception {
    String name = Programs.classNameOf(source);
    String firstLine = Files.readAllLines(source).get(0);
    List<String> arguments = new ArrayList<>();
    if (firstLine.startsWith(OPTIONS)) {
      arguments.addAll(List.of(firstLine.substring(OPTIONS.length()).split(" ")));
    }
    arguments.addAll(List.of("-cp", build.classPath(), name));
    Programs.Exit exit = Programs.launch("java", arguments.toArray(String[]::new));
    // The table of clp.stats follows the program's own output.
    String output = exit.output().replaceFirst("(?s)clp: \\d+ heaps?\n.*", "");
    assertThat(output).isEqualTo(Files.readString(source.resolveSibling(name + ".out")));
    assertThat(exit.status()).isZero();
  }
}
