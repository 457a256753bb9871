package dev.clp.kl1.syntax;

/**
 * Finds the full stop of a term in bytes that arrive one by one, so that reading a term takes
 * nothing from a stream beyond the white space after it. It follows the lexer's rules for quotes
 * and comments.
 */
public final class TermScanner {
  private enum State {
    BETWEEN_TOKENS,
    WORD,
    ZERO,
    DIGITS,
    CHARACTER_CODE,
    SYMBOLS,
    STOP,
    SLASH,
    LINE_COMMENT,
    BLOCK_COMMENT,
    BLOCK_COMMENT_STAR,
    QUOTED,
    ESCAPE
  }

  private final StringBuilder bytes = new StringBuilder();
  private State state = State.BETWEEN_TOKENS;
  private int quote;

  /** Adds a byte and returns whether the term is now complete. */
  public boolean add(int octet) {
    bytes.append((char) octet);
    if (state == State.STOP && octet <= ' ') {
      return true;
    }
    state = next(octet);
    return false;
  }

  public int length() {
    return bytes.length();
  }

  /** Returns the text so far, and starts on the next term. */
  public String take() {
    String text = Utf8.decode(bytes.toString()).replace("\r\n", "\n");
    bytes.setLength(0);
    state = State.BETWEEN_TOKENS;
    return text;
  }

  private State next(int octet) {
    return switch (state) {
      case BETWEEN_TOKENS -> startToken(octet);
      case CHARACTER_CODE -> State.BETWEEN_TOKENS;
      case WORD -> isWordPart(octet) ? State.WORD : startToken(octet);
      case ZERO, DIGITS -> inNumber(octet);
      case SLASH -> octet == '*' ? State.BLOCK_COMMENT : inSymbols(octet);
      case SYMBOLS, STOP -> inSymbols(octet);
      case LINE_COMMENT -> octet == '\n' ? State.BETWEEN_TOKENS : State.LINE_COMMENT;
      case BLOCK_COMMENT, BLOCK_COMMENT_STAR -> inBlockComment(octet);
      case QUOTED -> inQuotes(octet);
      case ESCAPE -> State.QUOTED;
    };
  }

  private State startToken(int octet) {
    if (octet == '\'' || octet == '"') {
      quote = octet;
      return State.QUOTED;
    } else if (octet >= '1' && octet <= '9') {
      return State.DIGITS;
    }
    return switch (octet) {
      case '0' -> State.ZERO;
      case '.' -> State.STOP;
      case '/' -> State.SLASH;
      case '%' -> State.LINE_COMMENT;
      default -> {
        if (Spelling.isSymbolic(octet)) {
          yield State.SYMBOLS;
        }
        yield isWordPart(octet) ? State.WORD : State.BETWEEN_TOKENS;
      }
    };
  }

  private State inNumber(int octet) {
    if (octet == '\'') {
      return state == State.ZERO ? State.CHARACTER_CODE : State.WORD;
    }
    return octet >= '0' && octet <= '9' ? State.DIGITS : startToken(octet);
  }

  private State inSymbols(int octet) {
    return Spelling.isSymbolic(octet) ? State.SYMBOLS : startToken(octet);
  }

  private State inBlockComment(int octet) {
    if (octet == '/' && state == State.BLOCK_COMMENT_STAR) {
      return State.BETWEEN_TOKENS;
    }
    return octet == '*' ? State.BLOCK_COMMENT_STAR : State.BLOCK_COMMENT;
  }

  private State inQuotes(int octet) {
    if (octet == quote || (octet == '\n' && quote == '\'')) {
      return State.BETWEEN_TOKENS;
    }
    return octet == '\\' ? State.ESCAPE : State.QUOTED;
  }

  private static boolean isWordPart(int octet) {
    return octet > Byte.MAX_VALUE || Spelling.isAlphanumeric(octet);
  }
}
