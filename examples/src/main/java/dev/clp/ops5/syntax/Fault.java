package dev.clp.ops5.syntax;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A mistake of the OPS5 program, on its way to the code that knows the file, line and rule. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final int MAX_QUOTED_CHARACTERS = 60;
  private static final int MAX_RULE_NAME_CHARACTERS = 200;

  public Fault(String reason) {
    super(reason, null, false, false);
  }

  /** A fault for an input or output error, which says what could not be done and why. */
  public static Fault ofIo(String attempt, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException known && known.getReason() != null) {
      reason = known.getReason();
    }
    return new Fault("cannot " + attempt + ": " + reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The line that reports this fault. */
  public String describe(String source, int line, @Nullable String rule) {
    return source
        + ":"
        + line
        + ": "
        + (rule == null ? "" : "rule " + cut(rule, MAX_RULE_NAME_CHARACTERS) + ": ")
        + reason();
  }

  /** As much of some source text as a message should quote. */
  static String brief(String text) {
    return cut(text, MAX_QUOTED_CHARACTERS);
  }

  private static String cut(String text, int characters) {
    return text.length() > characters ? text.substring(0, characters) + "..." : text;
  }
}
