package dev.clp.kl1.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Asks the user for a program's input a line at a time, under a prompt of its own. */
final class TypedInput extends InputStream {
  private static final String PROMPT = "input> ";

  /** Shows a prompt, and gives the line that is typed or null at the end. */
  @FunctionalInterface
  interface Keyboard {
    @Nullable String readLine(String prompt) throws Dialogue.LineAbandoned;
  }

  private final Keyboard keyboard;
  private final Runnable beforePrompt;
  private InputStream line = InputStream.nullInputStream();

  TypedInput(Keyboard keyboard, Runnable beforePrompt) {
    this.keyboard = keyboard;
    this.beforePrompt = beforePrompt;
  }

  @Override
  public int read() throws IOException {
    return currentLine().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return currentLine().read(buffer, offset, length);
  }

  private InputStream currentLine() throws IOException {
    if (line.available() > 0) {
      return line;
    }
    beforePrompt.run();
    try {
      String typed = keyboard.readLine(PROMPT);
      if (typed != null) {
        line = new ByteArrayInputStream((typed + "\n").getBytes(UTF_8));
      }
      return line;
    } catch (Dialogue.LineAbandoned e) {
      throw new IOException("interrupted", e);
    }
  }
}
