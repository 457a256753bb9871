package dev.clp.kl1.syntax;

/**
 * A token.
 *
 * @param text the name, the bytes of a string, a number in decimal, or what is wrong with it
 * @param end the offset just past the token
 */
record Token(Kind kind, String text, int start, int end) {
  private static final int MAX_QUOTED_CHARACTERS = 100;

  enum Kind {
    ATOM,
    QUOTED_ATOM,
    VARIABLE,
    INTEGER,
    FLOAT,
    STRING,
    PUNCTUATION,
    FULL_STOP,
    END_OF_TEXT,
    MALFORMED
  }

  boolean isPunctuation(String mark) {
    return kind == Kind.PUNCTUATION && text.equals(mark);
  }

  boolean isAtom() {
    return kind == Kind.ATOM || kind == Kind.QUOTED_ATOM;
  }

  boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.FLOAT;
  }

  /** Whether an operator could be spelled so. Comma and bar are operators only when unquoted. */
  boolean mayBeOperator() {
    boolean isSeparator = text.equals(",") || text.equals("|");
    return isSeparator ? kind == Kind.PUNCTUATION : isAtom();
  }

  boolean startsTerm() {
    return switch (kind) {
      case FULL_STOP, END_OF_TEXT -> false;
      case PUNCTUATION -> "([{".contains(text);
      default -> true;
    };
  }

  /** How a message names the token. */
  String description() {
    return switch (kind) {
      case FULL_STOP -> "the full stop";
      case END_OF_TEXT -> "the end of the text";
      case STRING -> "a string";
      case INTEGER, FLOAT -> "a number";
      default ->
          text.length() > MAX_QUOTED_CHARACTERS
              ? "`" + text.substring(0, MAX_QUOTED_CHARACTERS) + "...`"
              : "`" + text + "`";
    };
  }
}
