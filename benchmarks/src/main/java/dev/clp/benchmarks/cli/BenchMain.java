package dev.clp.benchmarks.cli;

import static java.util.stream.Collectors.joining;

import dev.clp.benchmarks.report.HtmlReport;
import dev.clp.benchmarks.report.JsonReport;
import dev.clp.benchmarks.report.TextReport;
import dev.clp.benchmarks.result.SuiteRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command line of {@code bin/bench}. */
@Command(
    name = "bench",
    customSynopsis = {
      "bench [--quick] [--output DIR] [SUITE...]",
      "       bench --report [--output DIR] [FILE|DIR...]"
    },
    description = "Runs the suites, checks their answers, and writes SUITE.json and report.html.",
    footerHeading = "%nSuites (default: all):%n")
public final class BenchMain implements Callable<Integer> {
  private static final int WRONG_ANSWER = 1;
  private static final int BAD_USAGE = 2;

  @Option(names = "--quick", description = "Use small sizes and few rounds.")
  boolean quick;

  @Option(
      names = "--report",
      description =
          "Run nothing; make one report from the JSON files of earlier runs"
              + " (default: those in the output directory).")
  boolean onlyReports;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Where to write (default: target/bench, or target/bench-quick).")
  @Nullable Path output;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this.")
  boolean help;

  @Parameters(hidden = true)
  List<String> operands = new ArrayList<>();

  private final List<NamedSuite> suites;
  private final CommandLine command;

  private BenchMain(List<NamedSuite> suites) {
    this.suites = suites;
    this.command = new CommandLine(this);
  }

  public static void main(String[] arguments) {
    System.exit(commandLine(Catalogue.SUITES).execute(arguments));
  }

  static CommandLine commandLine(List<NamedSuite> suites) {
    CommandLine command = new BenchMain(suites).command;
    String[] lines =
        suites.stream()
            .map(suite -> "  %-12s%s".formatted(suite.name(), suite.title()))
            .toArray(String[]::new);
    command.getCommandSpec().usageMessage().footer(lines);
    return command;
  }

  @Override
  public Integer call() {
    try {
      List<SuiteRun> runs = onlyReports ? savedRuns() : newRuns();
      Path page = writableDirectory().resolve("report.html");
      Files.writeString(page, HtmlReport.of(runs));
      tell("Report: " + page);
      String failed =
          runs.stream()
              .filter(run -> !run.failedChecks().isEmpty())
              .map(SuiteRun::suite)
              .collect(joining(", "));
      if (!failed.isEmpty()) {
        tell("bench: checks failed in " + failed);
      }
      return failed.isEmpty() ? 0 : WRONG_ANSWER;
    } catch (IOException e) {
      // The message of these is often the path alone.
      tell("bench: " + (e instanceof FileSystemException ? e : e.getMessage()));
      return BAD_USAGE;
    }
  }

  private List<SuiteRun> savedRuns() throws IOException {
    List<Path> places = operands.stream().map(Path::of).toList();
    return SavedRuns.read(places.isEmpty() ? List.of(directory()) : places, names());
  }

  private List<SuiteRun> newRuns() throws IOException {
    List<NamedSuite> chosen = chosenSuites();
    Path directory = writableDirectory();
    List<SuiteRun> runs = new ArrayList<>();
    for (NamedSuite suite : chosen) {
      String place = "[" + (runs.size() + 1) + "/" + chosen.size() + "] " + suite.name();
      tell(place);
      SuiteRun run = suite.run(quick, step -> tell(place + ": " + step));
      runs.add(run);
      PrintWriter out = command.getOut();
      out.println("== " + suite.name() + ", " + Math.round(run.seconds()) + " s");
      out.print(TextReport.of(run));
      out.flush();
      JsonReport.write(run, directory.resolve(suite.name() + ".json"));
    }
    return runs;
  }

  private List<NamedSuite> chosenSuites() {
    for (String name : operands) {
      if (!names().contains(name)) {
        throw new ParameterException(command, "There is no suite named " + name);
      }
    }
    return suites.stream()
        .filter(suite -> operands.isEmpty() || operands.contains(suite.name()))
        .toList();
  }

  private List<String> names() {
    return suites.stream().map(NamedSuite::name).toList();
  }

  /** A quick run has a place of its own, lest it replace the results of a long one. */
  private Path directory() {
    String target = System.getProperty("clp.bench.output", "target");
    return output != null ? output : Path.of(target, quick ? "bench-quick" : "bench");
  }

  private Path writableDirectory() throws IOException {
    Path directory = directory();
    if (!Files.exists(directory)) {
      Files.createDirectories(directory);
    }
    if (!Files.isDirectory(directory) || !Files.isWritable(directory)) {
      throw new IOException(directory + " is not a directory that can be written to");
    }
    return directory;
  }

  private void tell(String message) {
    command.getErr().println(message);
  }
}
