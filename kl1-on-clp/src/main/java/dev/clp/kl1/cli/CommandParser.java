package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.machine.mrb.MrbMode;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Reads any command line, with picocli. */
@Command(
    name = "kl1",
    description = "Compiles KL1 programs and runs them on the clp heap.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:success",
      "1:the program failed, deadlocked or filled the heap, or check found several outcomes",
      "2:bad usage or source"
    })
final class CommandParser {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private CommandParser() {}

  /**
   * Runs a command line and returns its exit status.
   *
   * @param arguments those of the program
   */
  static int execute(Environment environment, List<String> words, List<String> arguments) {
    return commandLine(environment, words, arguments)
        .setOut(new PrintWriter(new OutputStreamWriter(environment.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(environment.err(), UTF_8), true))
        .setExecutionStrategy(parsed -> run(parsed, environment))
        .execute(words.toArray(new String[0]));
  }

  /** A command's model is slow to build, so if the first word names one the rest are left out. */
  static CommandLine commandLine(
      Environment environment, List<String> words, List<String> arguments) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("run", () -> new RunCommand(environment, arguments));
    commands.put("check", () -> new CheckCommand(environment, arguments));
    commands.put("trace", () -> new TraceCommand(environment, arguments));
    commands.put("repl", () -> new ReplCommand(environment, arguments));
    commands.put("build", () -> new BuildCommand(environment, arguments));
    commands.put("asm", () -> new AsmCommand(environment));
    if (!words.isEmpty() && commands.containsKey(words.get(0))) {
      commands.keySet().retainAll(words.subList(0, 1));
    }
    CommandLine commandLine = new CommandLine(new CommandParser());
    commands.values().forEach(command -> commandLine.addSubcommand(command.get()));
    return commandLine
        .registerConverter(MrbMode.class, new LowerCaseNames<>(MrbMode.class))
        .registerConverter(Dialect.class, new LowerCaseNames<>(Dialect.class))
        .registerConverter(EngineKind.class, new LowerCaseNames<>(EngineKind.class))
        .setExpandAtFiles(false);
  }

  private static int run(ParseResult parsed, Environment environment) {
    Integer helpStatus = CommandLine.executeHelpRequest(parsed);
    if (helpStatus != null) {
      return helpStatus;
    }
    if (!parsed.hasSubcommand()) {
      throw new CommandLine.ParameterException(
          parsed.commandSpec().commandLine(), "Missing required subcommand");
    }
    Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
    return ExitStatus.of(command::call, environment.err());
  }
}
