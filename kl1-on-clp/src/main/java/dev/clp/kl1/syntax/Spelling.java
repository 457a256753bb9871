package dev.clp.kl1.syntax;

/** The classes of characters, which the reader and the writer must agree on. */
public final class Spelling {
  private static final String SYMBOL_CHARACTERS = "+-*/\\^<>=`~:.?@#$&";

  private Spelling() {}

  public static boolean isSymbolic(int character) {
    return SYMBOL_CHARACTERS.indexOf(character) >= 0;
  }

  public static boolean isAlphanumeric(int character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }

  static boolean startsVariable(int character) {
    return character == '_' || (Character.isLetter(character) && Character.isUpperCase(character));
  }

  static boolean startsAtom(int character) {
    return Character.isLetter(character) && !startsVariable(character);
  }

  /** An atom as source text: in quotes unless it reads back without them. */
  public static String atom(String name) {
    if (readsUnquoted(name)) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < name.length(); i++) {
      char character = name.charAt(i);
      if (character == '\'') {
        quoted.append("''");
      } else {
        appendEscaped(quoted, character);
      }
    }
    return quoted.append('\'').toString();
  }

  /** Appends a character of a quoted atom or string, other than the quote itself. */
  public static void appendEscaped(StringBuilder text, char character) {
    if (character == '\\') {
      text.append("\\\\");
    } else if (character == '\n') {
      text.append("\\n");
    } else if (character < ' ') {
      text.append("\\0").append(character / 8).append(character % 8);
    } else {
      text.append(character);
    }
  }

  private static boolean readsUnquoted(String name) {
    if (name.isEmpty() || name.equals(".") || name.startsWith("/*")) {
      return false;
    }
    if (name.equals(Node.NIL) || name.equals("!")) {
      return true;
    }
    boolean isWord = startsAtom(name.codePointAt(0));
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int character = name.codePointAt(i);
      if (isWord ? !isAlphanumeric(character) : !isSymbolic(character)) {
        return false;
      }
    }
    return true;
  }
}
