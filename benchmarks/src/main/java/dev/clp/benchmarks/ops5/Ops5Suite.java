package dev.clp.benchmarks.ops5;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.benchmarks.Suite;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times {@code bin/ops5} and CLIPS in turn, start-up included, and checks the firings of both. */
public final class Ops5Suite implements Suite {
  private static final int ROUNDS = 3;

  /** Noise matters little in a run as long as this, so CLIPS is not made to repeat it. */
  private static final double LONG_SECONDS = 5;

  private static final String ROW = "%-14s%10s%10s%10s%10s%n";
  private static final Pattern FIRINGS = Pattern.compile("(\\d+) (firings|rules fired)");

  @Override
  public void run(boolean quick) {
    List<Problem> problems = new ArrayList<>();
    problems.add(Problem.manners(128, 8_639));
    problems.add(Problem.closure(500, 121_204));
    if (!quick) {
      problems.add(1, Problem.manners(256, 33_663));
      problems.add(Problem.closure(800, 308_523));
    }
    boolean hasClips = isOnPath("clips");
    try {
      // The launcher may have to build first, which must not be timed.
      outputOf(List.of(launcher(), "--help"));
      System.out.printf(ROW, "program", "firings", "ops5 s", "CLIPS s", "ratio");
      for (Problem problem : problems) {
        compare(problem, quick ? 1 : ROUNDS, hasClips);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!hasClips) {
      System.out.println("CLIPS skipped: clips is not on the PATH");
    }
  }

  private static void compare(Problem problem, int rounds, boolean hasClips) throws IOException {
    double[] ours = new double[rounds];
    double[] theirs = new double[rounds];
    Arrays.fill(theirs, Double.NaN);
    for (int round = 0; round < rounds; round++) {
      ours[round] = seconds(List.of(launcher(), "--stats"), problem.forOps5(), problem);
      if (round > 0 && theirs[0] > LONG_SECONDS) {
        theirs[round] = theirs[0];
      } else if (hasClips) {
        theirs[round] = seconds(List.of("clips", "-f2"), problem.forClips(), problem);
      }
    }
    System.out.printf(
        ROW,
        problem.rules() + " " + problem.size(),
        String.format(Locale.ROOT, "%,d", problem.firings()),
        figure(Suite.median(ours)),
        figure(Suite.median(theirs)),
        figure(Suite.median(ours) / Suite.median(theirs)));
  }

  private static double seconds(List<String> program, String source, Problem problem)
      throws IOException {
    Path file = Files.createTempFile("ops5-bench", ".txt");
    try {
      Files.writeString(file, source);
      List<String> command = new ArrayList<>(program);
      command.add(file.toString());
      long start = System.nanoTime();
      String output = outputOf(command);
      double seconds = (System.nanoTime() - start) / 1e9;
      Matcher firings = FIRINGS.matcher(output);
      if (!firings.find() || Long.parseLong(firings.group(1)) != problem.firings()) {
        throw new IllegalStateException(
            program + " should fire " + problem.firings() + " rules, but printed:\n" + output);
      }
      return seconds;
    } finally {
      Files.delete(file);
    }
  }

  private static String outputOf(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException(command + " failed: " + output);
    }
    return output;
  }

  /** This class is in {@code benchmarks/target}, as a jar or a directory. */
  private static String launcher() {
    try {
      Path code =
          Path.of(Ops5Suite.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return code.resolve("../../../bin/ops5").normalize().toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean isOnPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2f", value);
  }
}
