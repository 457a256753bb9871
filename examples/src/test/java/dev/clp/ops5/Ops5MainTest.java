package dev.clp.ops5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command line, in a process of its own. */
class Ops5MainTest {
  @TempDir Path directory;

  /** What {@code --external} is given. */
  public static final class Count implements ExternalFunction {
    @Override
    public List<?> apply(Ops5 engine, List<Object> arguments) {
      return List.of(arguments.size());
    }
  }

  @Test
  void faultySourceExitsWithTwo() throws Exception {
    Process process = start("(p r (a) --> (jump))", "missing.ops");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(errors())
        .containsExactly(
            "cannot read missing.ops: no such file or directory",
            "main.ops:1: rule R: JUMP is not an action");
  }

  @Test
  void promptGoesOnAfterAMistake() throws Exception {
    String program = "(external count) (p r (a) --> (write (count (accept))))";
    Process process = start(program, "-i", "--external", "count=" + Count.class.getName());
    try (OutputStream input = process.getOutputStream()) {
      input.write("pm s\n(make\na)\ncs\nrun\n(x y z)\nexit\nwm\n".getBytes(UTF_8));
    }
    assertThat(process.getInputStream()).hasContent("R 1\n3 \n");
    assertThat(process.waitFor()).isZero();
    assertThat(errors())
        .containsExactly("input:1: there is no rule S", "no rule can fire; firings: 1");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void signalStopsARunawayProgramAndKeepsItsOutput() throws Exception {
    Process process =
        start(
            """
            (p spin (n <n>) --> (write <n> (crlf)) (write log <n> (crlf))
               (modify 1 ^2 (compute <n> + 1)))
            (openfile log |log.txt| out) (make n 1) (run)
            """);
    BufferedReader output = process.inputReader(UTF_8);
    assertThat(output.readLine()).isEqualTo("1 ");
    process.toHandle().destroy();
    long lines = 1 + output.lines().count();
    assertThat(process.waitFor()).isNotZero();
    assertThat(errors()).containsExactly("ops5: interrupted after " + lines + " firings");
    assertThat(Files.readAllLines(directory.resolve("log.txt"))).hasSize((int) lines);
  }

  private List<String> errors() throws IOException {
    return Files.readAllLines(directory.resolve("errors.txt"));
  }

  private Process start(String program, String... arguments) throws IOException {
    Files.writeString(directory.resolve("main.ops"), program);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx64m", "-cp", System.getProperty("java.class.path")));
    command.add(Ops5Main.class.getName());
    command.addAll(List.of(arguments));
    command.add("main.ops");
    return new ProcessBuilder(command)
        .directory(directory.toFile())
        .redirectError(directory.resolve("errors.txt").toFile())
        .start();
  }
}
