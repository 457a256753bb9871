package dev.clp.ops5.cli;

import dev.clp.ops5.run.Failure;
import dev.clp.ops5.run.Interpreter;
import dev.clp.ops5.run.Loader;
import dev.clp.ops5.run.Output;
import dev.clp.ops5.run.Stop;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Lexer;
import org.jspecify.annotations.Nullable;

/** Reads and carries out commands until {@code exit} or the end of the input. */
public final class Prompt {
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

  private final Interpreter interpreter;

  /** Null if the commands come from a pipe or a file. */
  private final @Nullable LineEditor editor;

  private Prompt(Interpreter interpreter, @Nullable LineEditor editor) {
    this.interpreter = interpreter;
    this.editor = editor;
  }

  public static void converse(Interpreter interpreter, boolean hasTerminal) {
    if (hasTerminal) {
      try (LineEditor editor = new LineEditor(interpreter)) {
        System.err.println("OPS5 on clp. Type help for the commands.");
        new Prompt(interpreter, editor).loop();
      }
      return;
    }
    ShutdownGuard guard = ShutdownGuard.install(interpreter);
    try {
      new Prompt(interpreter, null).loop();
    } finally {
      guard.release();
    }
  }

  private void loop() {
    while (!interpreter.hasExited) {
      try {
        String command = readCommand();
        if (command == null) {
          return;
        }
        interpreter.isInterrupted = false;
        if (execute(command) == Stop.INTERRUPT && editor == null) {
          return;
        }
      } catch (Fault | Failure e) {
        System.err.println(e.getMessage());
      }
    }
  }

  private @Nullable String readCommand() {
    String first = readLine(false);
    if (first == null) {
      return null;
    }
    String start = first.strip();
    if (!start.isEmpty() && !start.startsWith("(") && !start.startsWith(";")) {
      return "(" + first + "\n)";
    }
    StringBuilder command = new StringBuilder(first);
    Lexer.skipOpenForms(
        first,
        () -> {
          String next = readLine(true);
          if (next != null) {
            command.append('\n').append(next);
          }
          return next;
        });
    return command.toString();
  }

  /** Returns null at the end, and throws a {@link Fault} if the user gives up the command. */
  private @Nullable String readLine(boolean isContinuation) {
    return editor == null ? interpreter.ports.keyboard.takeLine() : editor.readLine(isContinuation);
  }

  private @Nullable Stop execute(String command) {
    Output terminal = interpreter.ports.terminal;
    long firingsBefore = interpreter.firings;
    interpreter.lastStop = null;
    try {
      if (command.replaceAll("[()\\s]", "").equalsIgnoreCase("help")) {
        terminal.printLine(HELP);
      } else {
        new Loader(interpreter).addText(SOURCE, command).execute();
      }
    } finally {
      terminal.endLine();
      terminal.flush();
    }
    Stop stop = interpreter.lastStop;
    if (stop != null) {
      System.err.println(stop.description + "; firings: " + (interpreter.firings - firingsBefore));
    }
    return stop;
  }
}
