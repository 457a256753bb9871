package dev.clp.kl1.cli;

import dev.clp.HeapFullException;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.syntax.SourceError;
import java.io.PrintStream;

/** The exit status of a command, and the message that goes with each way to fail. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int PROGRAM_FAILED = 1;
  static final int BAD_INPUT = 2;

  /** What a command does. The result is its exit status. */
  @FunctionalInterface
  interface Action {
    int perform() throws UsageException, CompilationException;
  }

  private ExitStatus() {}

  /** A fault that is not named here is a defect of this program, and keeps its stack trace. */
  static int of(Action action, PrintStream err) {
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
    if (!error.position().source().text().equals(ProgramOptions.DEFAULT_GOAL)) {
      return error.report();
    }
    return "kl1: error: "
        + error.getMessage()
        + "\nkl1: note: a program starts at main:main, unless --goal gives another goal";
  }
}
