package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.HeapFullException;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.machine.MrbMode;
import dev.clp.kl1.machine.ProgramFailure;
import dev.clp.kl1.syntax.SourceError;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code kl1} command. */
@Command(
    name = "kl1",
    description = "Compiles KL1 programs and runs them on the clp heap.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:success",
      "1:the program failed, deadlocked or filled the heap, or check found several outcomes",
      "2:bad usage or source"
    })
public final class Kl1Main {
  static final int SUCCESS = 0;
  static final int PROGRAM_FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Kl1Main() {}

  @SuppressWarnings("SystemConsoleNull") // Where there always is a console, lines are just flushed.
  public static void main(String[] args) {
    // System.out would hide a closed pipe, and the program would write to it for ever.
    Host.Streams streams =
        new Host.Streams(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.console() != null,
            true);
    Environment environment = new Environment(streams, HeapPolicy::fromSystemProperties);
    System.exit(execute(environment, args));
  }

  /** Runs a command line and returns its exit status. */
  static int execute(Environment environment, String... args) {
    List<String> all = Arrays.asList(args);
    // What follows "--" is the program's, and must not be taken for files or options.
    List<String> own = all.contains("--") ? all.subList(0, all.indexOf("--")) : all;
    List<String> arguments = all.subList(Math.min(own.size() + 1, all.size()), all.size());
    PrintStream err = environment.err();
    try {
      return new CommandLine(new Kl1Main())
          .addSubcommand(new RunCommand(environment, arguments))
          .addSubcommand(new CheckCommand(environment, arguments))
          .addSubcommand(new AsmCommand(environment))
          .registerConverter(MrbMode.class, new LowerCaseNames<>(MrbMode.class))
          .registerConverter(Dialect.class, new LowerCaseNames<>(Dialect.class))
          .registerConverter(EngineKind.class, new LowerCaseNames<>(EngineKind.class))
          .setExpandAtFiles(false)
          .setOut(new PrintWriter(new OutputStreamWriter(environment.out(), UTF_8), true))
          .setErr(new PrintWriter(new OutputStreamWriter(err, UTF_8), true))
          .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err))
          .execute(own.toArray(new String[0]));
    } catch (OutOfMemoryError e) {
      err.println("kl1: error: Java ran out of memory; give it more with JAVA_OPTS=-Xmx<size>");
      return PROGRAM_FAILED;
    }
  }

  /** Anything not named here is a defect of this program, and keeps its stack trace. */
  private static int report(Exception fault, PrintStream err) throws Exception {
    if (fault instanceof CompilationException compilation) {
      for (SourceError error : compilation.errors()) {
        err.println(error.report());
      }
      err.println(compilation.getMessage());
      return BAD_INPUT;
    } else if (fault instanceof UsageException) {
      err.println(fault.getMessage());
      return BAD_INPUT;
    } else if (fault instanceof ProgramFailure failure) {
      err.println(failure.report());
      return PROGRAM_FAILED;
    } else if (fault instanceof HeapFullException) {
      err.println("kl1: error: " + fault.getMessage());
      return PROGRAM_FAILED;
    }
    throw fault;
  }
}
