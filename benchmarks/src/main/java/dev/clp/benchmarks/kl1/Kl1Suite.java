package dev.clp.benchmarks.kl1;

import static dev.clp.benchmarks.kl1.Workspace.print;

import dev.clp.benchmarks.Suite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** KL1 as it runs by default: beside KLIC, at start-up, and as programs grow. */
public final class Kl1Suite implements Suite {
  private static final int STARTS = 21;
  private static final String LARGE_HEAP = "-Xmx640m";
  private static final int MOST_PROCESSES = 1_000_000;
  private static final int LONGEST_LIST = 10_000_000;

  @Override
  public void run(boolean quick) {
    try (Workspace workspace = new Workspace()) {
      new Comparison(List.of("jvm update"), quick, quick ? 1 : 3).run(workspace);
      measureStart(workspace);
      print("%n%-14s%12s%10s%10s%12s%n", "growth", "items", "ms", "ns each", "bytes each");
      for (int divisor : quick ? List.of(10) : List.of(10, 1)) {
        measureGrowth(workspace, "processes", MOST_PROCESSES / divisor);
        measureGrowth(workspace, "list", LONGEST_LIST / divisor);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void measureStart(Workspace workspace) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Files.writeString(
        workspace.file("Empty.java"),
        "class Empty { public static void main(String[] arguments) {} }");
    workspace.run(List.of(java + "c", "Empty.java"));
    List<String> hello = Workspace.kl1("", workspace.extract("hello"));
    double[] ours = new double[STARTS];
    double[] empty = new double[STARTS];
    for (int i = 0; i < STARTS; i++) {
      ours[i] = workspace.seconds(hello, "hello");
      empty[i] = workspace.seconds(List.of(java, "-cp", ".", "Empty"), "");
    }
    print(
        "%none line: %.0f ms; an empty Java program: %.0f ms; ratio %.2f%n",
        1e3 * Suite.median(ours),
        1e3 * Suite.median(empty),
        Suite.median(ours) / Suite.median(empty));
  }

  /** Gives the time without start-up, and the heap at its fullest. */
  private static void measureGrowth(Workspace workspace, String program, int items)
      throws IOException {
    String goal = "main(" + items + ")";
    String source = workspace.extract(program);
    List<String> command =
        Workspace.kl1(LARGE_HEAP, "--goal", goal, "--stats-json", "stats.json", source);
    workspace.seconds(command, Integer.toString(items));
    String statistics = Files.readString(workspace.file("stats.json"));
    long milliseconds = member(statistics, "milliseconds");
    double bytes = (double) member(statistics, "peakWords") * Long.BYTES;
    print(
        "%-14s%,12d%10d%10.0f%12.1f%n",
        program, items, milliseconds, milliseconds * 1e6 / items, bytes / items);
  }

  private static long member(String json, String name) {
    Matcher member = Pattern.compile('"' + name + "\": (\\d+)").matcher(json);
    if (!member.find()) {
      throw new IllegalStateException("The statistics lack " + name);
    }
    return Long.parseLong(member.group(1));
  }
}
