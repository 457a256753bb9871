package dev.clp.internal.text;

/** The lexical rules that the reader and the printer must agree on. */
public final class Syntax {
  static final String INFINITY = "+inf.0";
  static final String MINUS_INFINITY = "-inf.0";
  static final String NOT_A_NUMBER = "+nan.0";

  /** What a run of plain characters stands for. */
  enum Token {
    INTEGER,
    REAL,
    DOT,
    SYMBOL
  }

  private Syntax() {}

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }

  /** Whether the character ends a symbol or a number. */
  static boolean isDelimiter(int c) {
    return c < 0 || c == '(' || c == ')' || c == '"' || c == '\'' || c == ';' || isSpace(c);
  }

  static Token classify(String token) {
    if (token.equals(".")) {
      return Token.DOT;
    }
    if (token.equals(INFINITY) || token.equals(MINUS_INFINITY) || token.equals(NOT_A_NUMBER)) {
      return Token.REAL;
    }
    int start = skipSign(token, 0);
    int end = skipDigits(token, start);
    boolean hasDigits = end > start;
    if (end == token.length()) {
      return hasDigits ? Token.INTEGER : Token.SYMBOL;
    }
    if (token.charAt(end) == '.') {
      int fraction = end + 1;
      end = skipDigits(token, fraction);
      hasDigits |= end > fraction;
    }
    if (end < token.length() && (token.charAt(end) == 'e' || token.charAt(end) == 'E')) {
      int exponent = skipSign(token, end + 1);
      end = skipDigits(token, exponent);
      hasDigits &= end > exponent;
    }
    return hasDigits && end == token.length() ? Token.REAL : Token.SYMBOL;
  }

  static double parseReal(String token) {
    return switch (token) {
      case INFINITY -> Double.POSITIVE_INFINITY;
      case MINUS_INFINITY -> Double.NEGATIVE_INFINITY;
      case NOT_A_NUMBER -> Double.NaN;
      default -> Double.parseDouble(token);
    };
  }

  /** Writes a double with the fewest digits that read back as it, on any Java. */
  public static String formatReal(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? INFINITY : MINUS_INFINITY;
    }
    return Double.isNaN(value) ? NOT_A_NUMBER : ShortestDigits.of(value);
  }

  /** Writes a symbol, between bars if it would otherwise read as something else. */
  static void appendSymbol(String name, StringBuilder out) {
    boolean startsLikeSyntax = name.startsWith("#") && !name.startsWith("#:");
    boolean plain = !name.isEmpty() && !startsLikeSyntax && classify(name) == Token.SYMBOL;
    for (int index = 0; plain && index < name.length(); ) {
      int c = name.codePointAt(index);
      plain = !isDelimiter(c) && c != '|' && c != '\\' && !needsCode(c);
      index += Character.charCount(c);
    }
    if (plain) {
      out.append(name);
    } else {
      appendQuoted(name, '|', out);
    }
  }

  /** Writes text on one line, in a form that survives any encoding of Unicode. */
  static void appendQuoted(String text, char quote, StringBuilder out) {
    out.append(quote);
    for (int index = 0; index < text.length(); ) {
      int c = text.codePointAt(index);
      index += Character.charCount(c);
      if (c == quote || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c == '\r') {
        out.append("\\r");
      } else if (c == '\t') {
        out.append("\\t");
      } else if (needsCode(c)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append(quote);
  }

  private static boolean needsCode(int c) {
    return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
  }

  private static int skipSign(String token, int index) {
    boolean signed =
        index < token.length() && (token.charAt(index) == '+' || token.charAt(index) == '-');
    return signed ? index + 1 : index;
  }

  private static int skipDigits(String token, int from) {
    int index = from;
    while (index < token.length() && token.charAt(index) >= '0' && token.charAt(index) <= '9') {
      index++;
    }
    return index;
  }
}
