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

  /** Runs a command line and returns its exit status. */
  static int execute(Environment environment, List<String> words) {
    return commandLine(words)
        .setOut(new PrintWriter(new OutputStreamWriter(environment.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(environment.err(), UTF_8), true))
        .setExecutionStrategy(parsed -> run(parsed, environment))
        .execute(words.toArray(new String[0]));
  }

  /** A command's model is slow to build, so if the first word names one the rest are left out. */
  static CommandLine commandLine(List<String> words) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("trace", TraceCommand::new);
    commands.put("repl", ReplCommand::new);
    commands.put("build", BuildCommand::new);
    commands.put("asm", AsmCommand::new);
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
    return ExitStatus.of(() -> command.run(environment), environment.err());
  }
}
