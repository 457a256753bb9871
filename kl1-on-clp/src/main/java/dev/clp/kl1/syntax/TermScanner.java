package dev.clp.kl1.syntax;

/**
 * Finds the full stop of a term in bytes that arrive one by one, so that reading a term takes
 * nothing from a stream beyond the white space after it. It follows the lexer's rules for numbers,
 * quotes and comments.
 */
public final class TermScanner {
  private enum State {
    BETWEEN_TOKENS,
    WORD,
    ZERO,
    DIGITS,
    POINT,
    FRACTION,
    EXPONENT,
    EXPONENT_SIGN,
    CHARACTER_CODE,
    SYMBOLS,
    STOP,
    SLASH,
    LINE_COMMENT,
    BLOCK_COMMENT,
    BLOCK_COMMENT_STAR,
    QUOTED,
    ESCAPE,
    ESCAPED_RETURN
  }

  private static final int NO_CHARACTER = 0xFFFD;

  private final StringBuilder bytes = new StringBuilder();
  private State state = State.BETWEEN_TOKENS;
  private int quote;

  /** The bits so far of a character of several bytes, and how many of its bytes are to come. */
  private int partial;

  private int missingBytes;

  /** Adds a byte and returns whether the term is now complete. */
  public boolean add(int octet) {
    bytes.append((char) octet);
    int leadingOnes = Integer.numberOfLeadingZeros(~octet << 24);
    if (missingBytes > 0 && leadingOnes == 1) {
      partial = partial << 6 | (octet & 0x3F);
      return --missingBytes == 0 && ends(partial > Byte.MAX_VALUE ? partial : NO_CHARACTER);
    }
    if (missingBytes > 0) {
      missingBytes = 0;
      state = next(NO_CHARACTER);
    }
    if (leadingOnes < 2 || leadingOnes > 4) {
      return ends(leadingOnes == 0 ? octet : NO_CHARACTER);
    }
    partial = octet & (0xFF >> leadingOnes);
    missingBytes = leadingOnes - 1;
    return false;
  }

  private boolean ends(int character) {
    boolean followsPoint = state == State.STOP || state == State.POINT;
    if (followsPoint && (character <= ' ' || Lexer.isLayout(character))) {
      return true;
    }
    state = next(character);
    return false;
  }

  public int length() {
    return bytes.length();
  }

  /** Returns the text so far, and starts on the next term. */
  public String take() {
    String text = Utf8.decode(bytes.toString()).replace("\r\n", "\n");
    bytes.setLength(0);
    missingBytes = 0;
    state = State.BETWEEN_TOKENS;
    return text;
  }

  private State next(int character) {
    return switch (state) {
      case BETWEEN_TOKENS -> startToken(character);
      case CHARACTER_CODE -> State.BETWEEN_TOKENS;
      case WORD -> inWord(character);
      case ZERO, DIGITS -> inNumber(character);
      case POINT, EXPONENT_SIGN -> isDigit(character) ? State.FRACTION : inSymbols(character);
      case FRACTION -> inFraction(character);
      case EXPONENT ->
          character == '+' || character == '-' ? State.EXPONENT_SIGN : inWord(character);
      case SLASH -> character == '*' ? State.BLOCK_COMMENT : inSymbols(character);
      case SYMBOLS, STOP -> inSymbols(character);
      case LINE_COMMENT -> character == '\n' ? State.BETWEEN_TOKENS : State.LINE_COMMENT;
      case BLOCK_COMMENT, BLOCK_COMMENT_STAR -> inBlockComment(character);
      case QUOTED -> inQuotes(character);
      case ESCAPE -> character == '\r' ? State.ESCAPED_RETURN : State.QUOTED;
      case ESCAPED_RETURN -> character == '\n' ? State.QUOTED : inQuotes(character);
    };
  }

  private State startToken(int character) {
    if (character == '\'' || character == '"') {
      quote = character;
      return State.QUOTED;
    } else if (character >= '1' && character <= '9') {
      return State.DIGITS;
    }
    return switch (character) {
      case '0' -> State.ZERO;
      case '.' -> State.STOP;
      case '/' -> State.SLASH;
      case '%' -> State.LINE_COMMENT;
      default -> {
        if (Spelling.isSymbolic(character)) {
          yield State.SYMBOLS;
        }
        yield Spelling.isAlphanumeric(character) ? State.WORD : State.BETWEEN_TOKENS;
      }
    };
  }

  private State inNumber(int character) {
    if (character == '\'') {
      return state == State.ZERO ? State.CHARACTER_CODE : State.WORD;
    }
    if (character == '.') {
      return State.POINT;
    }
    return isDigit(character) ? State.DIGITS : startToken(character);
  }

  /** The digits of an exponent count as a fraction too: a quote after either names no base. */
  private State inFraction(int character) {
    if (character == 'e' || character == 'E') {
      return State.EXPONENT;
    }
    return isDigit(character) ? State.FRACTION : startToken(character);
  }

  private State inWord(int character) {
    return Spelling.isAlphanumeric(character) ? State.WORD : startToken(character);
  }

  private State inSymbols(int character) {
    return Spelling.isSymbolic(character) ? State.SYMBOLS : startToken(character);
  }

  private State inBlockComment(int character) {
    if (character == '/' && state == State.BLOCK_COMMENT_STAR) {
      return State.BETWEEN_TOKENS;
    }
    return character == '*' ? State.BLOCK_COMMENT_STAR : State.BLOCK_COMMENT;
  }

  private State inQuotes(int character) {
    if (character == quote || (character == '\n' && quote == '\'')) {
      return State.BETWEEN_TOKENS;
    }
    return character == '\\' ? State.ESCAPE : State.QUOTED;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
