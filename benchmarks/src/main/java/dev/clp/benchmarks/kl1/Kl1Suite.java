package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.kl1.cli.Kl1Main;
import dev.clp.kl1.machine.MrbMode;
import dev.clp.kl1.machine.MrbSettings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The KL1 emulator in each MRB mode beside KLIC, and its cost as programs grow. Our times are of
 * the whole process, with start-up and compilation; KLIC's leave compilation out.
 */
public final class Kl1Suite implements Suite {
  private static final List<String> PROGRAMS =
      List.of(
          "deriv",
          "nrev",
          "primes",
          "qsort",
          "queens",
          "ring",
          "server",
          "table",
          "table-shared",
          "tak");
  private static final String HEAP = "-Xmx256m";
  private static final String LARGE_HEAP = "-Xmx640m";
  private static final int MOST_PROCESSES = 1_000_000;
  private static final int LONGEST_LIST = 10_000_000;

  @Override
  public void run(boolean quick) {
    try (Workspace workspace = new Workspace()) {
      compare(workspace, quick ? List.of(MrbSettings.DEFAULT.mode()) : List.of(MrbMode.values()));
      print("%n%-14s%12s%10s%10s%12s%n", "growth", "items", "ms", "ns each", "bytes each");
      for (int divisor : quick ? List.of(10) : List.of(10, 1)) {
        measureGrowth(workspace, "processes", MOST_PROCESSES / divisor);
        measureGrowth(workspace, "list", LONGEST_LIST / divisor);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void compare(Workspace workspace, List<MrbMode> modes) throws IOException {
    boolean hasPeer = Klic.isOnPath();
    print("%-14s%8s", "program", "KLIC s");
    modes.forEach(mode -> print("%10s%7s", name(mode) + " s", "ratio"));
    double[] sumsOfLogs = new double[modes.size()];
    for (String program : PROGRAMS) {
      String source = workspace.extract(program);
      String answer = Workspace.resource(program + ".out");
      double peer = hasPeer ? Klic.seconds(workspace, source, answer) : Double.NaN;
      print("%n%-14s%8s", program, figure(peer));
      for (int i = 0; i < modes.size(); i++) {
        double seconds = workspace.seconds(kl1(HEAP, "--mrb", name(modes.get(i)), source), answer);
        sumsOfLogs[i] += Math.log(seconds / peer);
        print("%10s%7s", figure(seconds), figure(seconds / peer));
      }
    }
    print("%n%-22s", "geometric mean");
    for (double sum : sumsOfLogs) {
      print("%17s", figure(Math.exp(sum / PROGRAMS.size())));
    }
    print("%n%s", hasPeer ? "" : String.format("KLIC skipped: klic is not on the PATH%n"));
  }

  /** Gives the time without start-up, and the heap at its fullest. */
  private static void measureGrowth(Workspace workspace, String program, int items)
      throws IOException {
    String goal = "main(" + items + ")";
    String source = workspace.extract(program);
    List<String> command = kl1(LARGE_HEAP, "--goal", goal, "--stats-json", "stats.json", source);
    workspace.seconds(command, Integer.toString(items));
    String statistics = Files.readString(workspace.file("stats.json"));
    long milliseconds = member(statistics, "milliseconds");
    double bytes = (double) member(statistics, "peakWords") * Long.BYTES;
    print(
        "%-14s%,12d%10d%10.0f%12.1f%n",
        program, items, milliseconds, milliseconds * 1e6 / items, bytes / items);
  }

  private static List<String> kl1(String heap, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(List.of(java, heap, "-cp", classPath, Kl1Main.class.getName(), "run"));
    command.addAll(List.of(arguments));
    return command;
  }

  private static long member(String json, String name) {
    Matcher member = Pattern.compile('"' + name + "\": (\\d+)").matcher(json);
    if (!member.find()) {
      throw new IllegalStateException("The statistics lack " + name);
    }
    return Long.parseLong(member.group(1));
  }

  private static String name(MrbMode mode) {
    return mode.name().toLowerCase(Locale.ROOT);
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2f", value);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of this project.
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
