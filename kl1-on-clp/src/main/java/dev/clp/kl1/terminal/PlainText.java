package dev.clp.kl1.terminal;

/** Keeps a program's atoms and strings from controlling the terminal. */
public final class PlainText {
  private PlainText() {}

  /** Writes each control character but line feed and tab as an octal escape. */
  public static String of(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.isISOControl(character) && character != '\n' && character != '\t') {
        plain.append(String.format("\\%03o", (int) character));
      } else {
        plain.append(character);
      }
    }
    return plain.toString();
  }
}
