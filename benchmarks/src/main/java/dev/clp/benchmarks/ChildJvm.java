package dev.clp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a class of this module in a fresh JVM. */
public final class ChildJvm {
  /** What {@link #ownPeakKilobytes} gives where the system does not tell. */
  public static final long UNKNOWN = -1;

  private ChildJvm() {}

  /** Returns the lines that the child printed, and throws if it failed. */
  public static List<String> run(List<String> javaOptions, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(Stream.of(arguments).map(String::valueOf).toList());
    try {
      Process child =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      List<String> lines =
          new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
      if (child.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(
            main.getSimpleName() + " " + List.of(arguments) + " failed");
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The calling process's peak resident set, which only Linux reports. */
  public static long ownPeakKilobytes() {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
        if (line.startsWith("VmHWM:")) {
          return Long.parseLong(line.replaceAll("\\D", ""));
        }
      }
      return UNKNOWN;
    } catch (IOException e) {
      return UNKNOWN;
    }
  }
}
