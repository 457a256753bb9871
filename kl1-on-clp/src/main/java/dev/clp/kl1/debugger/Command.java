package dev.clp.kl1.debugger;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The tracer's commands, with their help. */
enum Command {
  STEP("s", "[N]", 0, 1, "Show the next N events. An empty line steps once."),
  SKIP("n", "[N]", 0, 1, "Show the next N spied events, and no others."),
  LEAP("l", "[N]", 0, 1, "Show all events up to the Nth spied one."),
  CONTINUE("c", "", 0, 0, "Run to the end, showing spied events."),
  BACK("b", "", 0, 0, "Send this goal behind all others of its priority."),
  TRACE("", "MODULE...", 1, Command.MANY, "Trace the code of modules."),
  NOTRACE("", "MODULE...", 1, Command.MANY, "Stop tracing it."),
  NOTRACEGOAL("x", "", 0, 0, "Stop tracing this goal and its descendants."),
  SPY("", "PREDICATE...", 1, Command.MANY, "Spy on code, as [MODULE:]NAME[/ARITY]."),
  NOSPY("", "PREDICATE...", 1, Command.MANY, "Stop spying on it."),
  SPYGOAL("g", "", 0, 0, "Spy on this goal and its descendants."),
  NOSPYGOAL("", "", 0, 0, "Stop spying on them."),
  SPYING("", "code|goal|either|both", 1, 1, "Choose what makes an event spied."),
  EVENTS("", "EVENT...|all", 1, Command.MANY, "Choose from call, suspend, resume, fail, swap."),
  MONITOR("m", "VARIABLE [NAME]", 1, 2, "Show a variable's value, or a stream's messages."),
  NOMONITOR("", "NAME", 1, 1, "Stop showing them."),
  PRINT("p", "[VARIABLE]", 0, 1, "Write this goal, or a variable's value, at length."),
  WHERE("w", "", 0, 0, "Show this goal's place in the source."),
  READY("r", "[N]", 0, 1, "List the ready goals in their order."),
  SUSPENDED("", "[N]", 0, 1, "List the suspended goals."),
  SHOEN("", "", 0, 0, "Show the tree of shoen."),
  STATUS("", "", 0, 0, "Show what is traced, spied on and monitored."),
  HELP("?", "", 0, 0, "Show this list."),
  QUIT("q", "", 0, 0, "End the program here.");

  private static final int MANY = Integer.MAX_VALUE;

  private final String abbreviation;
  private final String parameters;
  private final int minArguments;
  private final int maxArguments;
  private final String help;

  Command(String abbreviation, String parameters, int minArguments, int maxArguments, String help) {
    this.abbreviation = abbreviation;
    this.parameters = parameters;
    this.minArguments = minArguments;
    this.maxArguments = maxArguments;
    this.help = help;
  }

  static Command of(String word, int arguments) throws CommandError {
    for (Command command : values()) {
      if (word.equals(command.word()) || word.equals(command.abbreviation)) {
        if (arguments < command.minArguments || arguments > command.maxArguments) {
          throw new CommandError("the form is: " + command.synopsis());
        }
        return command;
      }
    }
    throw new CommandError("no command is called " + word + "; help lists them");
  }

  static List<String> helpLines() {
    List<String> lines = new ArrayList<>();
    for (Command each : values()) {
      lines.add(String.format("%-1s %-28s %s", each.abbreviation, each.synopsis(), each.help));
    }
    return lines;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private String synopsis() {
    return (word() + " " + parameters).strip();
  }
}
