package dev.clp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.benchmarks.result.Table;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a class of this module in a fresh JVM. */
public final class ChildJvm {
  /** What {@link #ownPeakKilobytes} gives where the system does not tell. */
  public static final long UNKNOWN = -1;

  private static final String PEAK_LABEL = "VmHWM:";

  private ChildJvm() {}

  /** Returns the lines that the child printed, and throws if it failed. */
  public static List<String> run(List<String> javaOptions, Class<?> main, Object... arguments) {
    List<String> command =
        command(javaOptions, System.getProperty("java.class.path"), main, arguments);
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

  /** The command that starts a class on this Java. */
  public static List<String> command(
      List<String> javaOptions, String classPath, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(Stream.of(arguments).map(String::valueOf).toList());
    return command;
  }

  /**
   * The calling process's peak resident set, which only Linux reports. Processes that are timed
   * whole call this, so it loads neither file channels nor regular expressions.
   */
  public static long ownPeakKilobytes() {
    try (InputStream in = new FileInputStream("/proc/self/status")) {
      String status = new String(in.readAllBytes(), UTF_8);
      int label = status.indexOf(PEAK_LABEL);
      if (label < 0) {
        return UNKNOWN;
      }
      int start = label + PEAK_LABEL.length();
      return Long.parseLong(status.substring(start, status.indexOf("kB", start)).strip());
    } catch (IOException e) {
      return UNKNOWN;
    }
  }

  /** A peak in the unit of the reports, or {@link Table#MISSING} if it is {@link #UNKNOWN}. */
  public static double megabytes(long peakKilobytes) {
    return peakKilobytes == UNKNOWN ? Table.MISSING : peakKilobytes / 1024.0;
  }
}
