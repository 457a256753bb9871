package dev.clp.kl1.cli;

import dev.clp.HeapFullException;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.syntax.SourceError;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;

/** The {@code kl1} command. */
public final class Kl1Main {
  static final int SUCCESS = 0;
  static final int PROGRAM_FAILED = 1;
  static final int BAD_INPUT = 2;

  /** What a command does. The result is its exit status. */
  @FunctionalInterface
  interface Action {
    int perform() throws UsageException, CompilationException;
  }

  private Kl1Main() {}

  public static void main(String[] args) {
    System.exit(execute(Environment.ofProcess(), args));
  }

  /** Runs a command line and returns its exit status. */
  static int execute(Environment environment, String... args) {
    List<String> all = Arrays.asList(args);
    // What follows "--" is the program's, and must not be taken for files or options.
    List<String> own = all.contains("--") ? all.subList(0, all.indexOf("--")) : all;
    List<String> arguments = all.subList(Math.min(own.size() + 1, all.size()), all.size());
    if (!own.isEmpty() && own.get(0).endsWith(".kl1")) {
      // Picocli would suggest whichever command is spelled most like the file.
      environment.err().println("kl1: error: a command must come first; try kl1 run " + own.get(0));
      return BAD_INPUT;
    }
    RunCommand run = new RunCommand(environment, arguments);
    Action action =
        PlainRun.fill(run, own)
            ? run::call
            : () -> CommandParser.execute(environment, own, arguments);
    return perform(action, environment.err());
  }

  /** A fault that is not named here is a defect of this program, and keeps its stack trace. */
  static int perform(Action action, PrintStream err) {
    try {
      return action.perform();
    } catch (CompilationException compilation) {
      for (SourceError error : compilation.errors()) {
        err.println(report(error));
      }
      err.println(compilation.getMessage());
      return BAD_INPUT;
    } catch (UsageException usage) {
      err.println(usage.getMessage());
      return BAD_INPUT;
    } catch (ProgramFailure failure) {
      err.println(failure.report());
    } catch (HeapFullException full) {
      err.println("kl1: error: " + full.getMessage());
    } catch (OutOfMemoryError e) {
      err.println("kl1: error: Java ran out of memory; give it more with JAVA_OPTS=-Xmx<size>");
    }
    return PROGRAM_FAILED;
  }

  /** The default goal is no text that the user wrote, so there is no place in it to point at. */
  private static String report(SourceError error) {
    if (!error.position().source().text().equals(RunOptions.DEFAULT_GOAL)) {
      return error.report();
    }
    return "kl1: error: "
        + error.getMessage()
        + "\nkl1: note: a program starts at main:main, unless --goal gives another goal";
  }
}
