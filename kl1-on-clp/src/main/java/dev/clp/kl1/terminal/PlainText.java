package dev.clp.kl1.terminal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a program's atoms and strings from controlling the terminal. */
public final class PlainText {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

  private PlainText() {}

  /** Writes each control character but line feed and tab as an octal escape. */
  public static String of(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(String.format("\\%03o", found.group().codePointAt(0))));
  }
}
