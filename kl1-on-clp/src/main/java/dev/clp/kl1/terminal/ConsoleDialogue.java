package dev.clp.kl1.terminal;

import java.io.Console;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Prompts on a console that {@code stty} cannot drive, as on Windows, which edits lines itself. */
final class ConsoleDialogue implements Dialogue {
  private final Console console;

  ConsoleDialogue(Console console) {
    this.console = console;
  }

  @Override
  public @Nullable String readLine(String prompt) {
    return console.readLine("%s", prompt);
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public InputStream programInput(Runnable beforePrompt) {
    return new TypedInput(this::readLine, beforePrompt);
  }
}
