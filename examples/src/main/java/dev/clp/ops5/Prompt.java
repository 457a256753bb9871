package dev.clp.ops5;

import org.jspecify.annotations.Nullable;

/** Reads and carries out commands until {@code exit} or the end of the input. */
final class Prompt {
  private static final String SOURCE = "input";

  private static final String HELP =
      """
      run [N]            fire rules, at most N
      watch [0|1|2]      trace nothing, firings, or changes too
      wm [TAG...]        show elements
      ppwm PATTERN       show the elements that match a condition
      cs                 show the conflict set, in firing order
      pm RULE...         show rules
      matches RULE...    show what matches each condition
      pbreak [RULE...]   stop after these rules fire, or no longer
      excise RULE...     remove rules
      make PATTERN       add an element
      remove TAG...|*    remove elements
      strategy [lex|mea] choose how conflicts are resolved
      exit               leave
      Rules and declarations may be typed too. A command on one line needs no parentheses.""";

  private final Ops5 system;

  private final boolean hasTerminal;

  private Prompt(Ops5 system, boolean hasTerminal) {
    this.hasTerminal = hasTerminal;
    this.system = system;
  }

  static void converse(Ops5 system, boolean hasTerminal) {
    Prompt prompt = new Prompt(system, hasTerminal);
    if (hasTerminal) {
      try (LineEditor editor = new LineEditor(system)) {
        System.err.println("OPS5 on clp. Type help for the commands.");
        prompt.converse(editor::readLine);
      }
      return;
    }
    ShutdownGuard guard = ShutdownGuard.install(system);
    try {
      prompt.converse(isContinuation -> system.engine.ports.keyboard().takeLine());
    } finally {
      guard.release();
    }
  }

  /** Where commands come from. */
  private interface Lines {
    /** Returns null at the end, and throws a {@link Fault} if the user gives up the command. */
    @Nullable String read(boolean isContinuation);
  }

  private void converse(Lines lines) {
    while (!system.hasExited) {
      try {
        String command = readCommand(lines);
        if (command == null) {
          return;
        }
        system.engine.interrupted = false;
        if (execute(command) == Ops5.Stop.INTERRUPT && !hasTerminal) {
          return;
        }
      } catch (Fault | Ops5Exception e) {
        System.err.println(e.getMessage());
      }
    }
  }

  private static @Nullable String readCommand(Lines lines) {
    String first = lines.read(false);
    if (first == null) {
      return null;
    }
    String start = first.strip();
    if (!start.isEmpty() && !start.startsWith("(") && !start.startsWith(";")) {
      return "(" + first + "\n)";
    }
    StringBuilder command = new StringBuilder(first);
    while (Lexer.endsInsideForm(command.toString())) {
      String next = lines.read(true);
      if (next == null) {
        break;
      }
      command.append('\n').append(next);
    }
    return command.toString();
  }

  private Ops5.@Nullable Stop execute(String command) {
    Output terminal = system.engine.ports.terminal;
    long firingsBefore = system.firings();
    system.engine.lastStop = null;
    try {
      if (command.replaceAll("[()\\s]", "").equalsIgnoreCase("help")) {
        terminal.printLine(HELP);
      } else {
        system.evaluate(SOURCE, command);
      }
    } finally {
      terminal.endLine();
      terminal.flush();
    }
    Ops5.Stop stop = system.engine.lastStop;
    if (stop != null) {
      System.err.println(describe(stop) + "; firings: " + (system.firings() - firingsBefore));
    }
    return stop;
  }

  private static String describe(Ops5.Stop stop) {
    return switch (stop) {
      case NO_RULE -> "no rule can fire";
      case HALT -> "halted";
      case LIMIT -> "paused";
      case BREAKPOINT -> "at a breakpoint";
      case INTERRUPT -> "interrupted";
    };
  }
}
