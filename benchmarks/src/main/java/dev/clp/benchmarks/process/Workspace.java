package dev.clp.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary directory in which a suite's programs are compiled and run. */
public final class Workspace implements AutoCloseable {
  private static final double NANOS_PER_SECOND = 1e9;

  /** A program that hangs must not hold up the other suites for ever. */
  private static final int LIMIT_MINUTES = 10;

  private static final String OUTPUT = "standard-output";
  private static final String ERRORS = "standard-error";

  private final Path directory;

  public Workspace() {
    try {
      directory = Files.createTempDirectory("clp-bench");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path file(String name) {
    return directory.resolve(name);
  }

  /** Returns the name, by which a command that runs here finds the file. */
  public String write(String name, String text) {
    try {
      Files.writeString(file(name), text);
      return name;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return new String(Files.readAllBytes(file(name)), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command here, with no input. */
  public Outcome run(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectOutput(file(OUTPUT).toFile())
            .redirectError(file(ERRORS).toFile());
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      boolean hasEnded = awaitOrKill(process);
      double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
      String remark = hasEnded ? "" : "Stopped after " + LIMIT_MINUTES + " minutes.\n";
      return new Outcome(process.exitValue(), read(OUTPUT), remark + read(ERRORS), seconds);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command that the measurements depend on, and throws if it fails. */
  public void prepare(List<String> command) {
    Outcome outcome = run(command);
    if (outcome.status() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed: " + outcome.describe());
    }
  }

  private static boolean awaitOrKill(Process process) {
    try {
      if (process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
        return true;
      }
      process.destroyForcibly().waitFor();
      return false;
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
