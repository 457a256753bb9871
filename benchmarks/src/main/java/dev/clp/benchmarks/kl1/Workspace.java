package dev.clp.benchmarks.kl1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A temporary directory in which the suite's programs are compiled and run. */
final class Workspace implements AutoCloseable {
  private static final double NANOS_PER_SECOND = 1e9;

  private final Path directory;

  Workspace() throws IOException {
    directory = Files.createTempDirectory("kl1-bench");
    // The launcher's first run builds, and makes its archive of classes.
    run(kl1("", extract("hello")));
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Workspace.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The command that runs a KL1 program through the launcher, on this Java. */
  static List<String> kl1(String javaOptions, String... arguments) {
    String launcher =
        requireNonNull(System.getProperty("clp.bench.kl1"), "run this with bin/bench");
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "JAVA_OPTS=" + javaOptions,
                "JAVA_HOME=" + System.getProperty("java.home"),
                launcher,
                "run"));
    command.addAll(List.of(arguments));
    return command;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of this project.
  static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }

  Path file(String name) {
    return directory.resolve(name);
  }

  /** Puts a program's source here and returns its file name. */
  String extract(String program) throws IOException {
    return write(program, resource(program + ".kl1"));
  }

  String write(String program, String source) throws IOException {
    String name = program + ".kl1";
    Files.writeString(file(name), source);
    return name;
  }

  /** Runs a command here and returns what it printed. Throws if it fails. */
  String run(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException(command + " failed: " + output);
    }
    return output;
  }

  /** The wall time of a command, which must print the given answer. */
  double seconds(List<String> command, String answer) throws IOException {
    long start = System.nanoTime();
    String output = run(command).strip();
    double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
    if (!output.equals(answer.strip())) {
      throw new IllegalStateException(command + " printed " + output + ", not " + answer);
    }
    return seconds;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
