package dev.clp.kl1.terminal;

import java.io.Console;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Prompts on a console that {@code stty} cannot drive, as on Windows, which edits lines itself. */
record ConsoleDialogue(Console console) implements Dialogue {

  @Override
  public @Nullable String readLine(String prompt) {
    return console.readLine("%s", prompt);
  }

  @Override
  public InputStream programInput(Runnable beforePrompt) {
    return new TypedInput(this::readLine, beforePrompt);
  }
}
