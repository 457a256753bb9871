package dev.clp.kl1.cli;

import java.util.Arrays;
import java.util.List;

/** The {@code kl1} command. */
public final class Kl1Main {
  private Kl1Main() {}

  public static void main(String[] args) {
    System.exit(execute(Environment.ofProcess(), args));
  }

  /** Runs a command line and returns its exit status. */
  static int execute(Environment process, String... args) {
    List<String> all = Arrays.asList(args);
    // What follows "--" is the program's, and must not be taken for files or options.
    List<String> own = all.contains("--") ? all.subList(0, all.indexOf("--")) : all;
    List<String> arguments = all.subList(Math.min(own.size() + 1, all.size()), all.size());
    Environment environment = process.withArguments(arguments);
    if (!own.isEmpty() && own.get(0).endsWith(".kl1")) {
      // Picocli would suggest whichever command is spelled most like the file.
      environment.err().println("kl1: error: a command must come first; try kl1 run " + own.get(0));
      return ExitStatus.BAD_INPUT;
    }
    RunCommand plain = new RunCommand();
    ExitStatus.Action action =
        PlainRun.fill(plain, own)
            ? () -> plain.run(environment)
            : () -> CommandParser.execute(environment, own);
    return ExitStatus.of(action, environment.err());
  }
}
