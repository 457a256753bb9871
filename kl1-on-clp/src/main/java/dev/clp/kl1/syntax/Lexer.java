package dev.clp.kl1.syntax;

import dev.clp.kl1.syntax.Notation.Rule;
import dev.clp.kl1.syntax.Token.Kind;
import java.util.function.IntPredicate;

/**
 * Splits a text into tokens. It never throws: what it cannot read becomes a malformed token, and it
 * goes on behind that, so that the parser can find the end of the clause.
 */
final class Lexer {
  private static final int END = -1;
  private static final int CONTROL_Z = 26;
  private static final int MAX_BYTE = 255;
  private static final String ESCAPE_LETTERS = "abtnvfr";
  private static final int FIRST_ESCAPED_CODE = 7;

  private final String text;
  private final Notation notation;
  private int offset;

  Lexer(String text, Notation notation) {
    this.text = text;
    this.notation = notation;
  }

  Token next() {
    int previousEnd = offset;
    if (!skipLayout()) {
      int start = offset;
      offset = text.length();
      return token(Kind.MALFORMED, "this comment has no closing */", start);
    }
    int start = offset;
    int first = peek();
    if (first == END) {
      return new Token(Kind.END_OF_TEXT, "", previousEnd, previousEnd);
    }
    if (isDigit(first)) {
      return number();
    }
    if (Spelling.startsVariable(first)) {
      return token(Kind.VARIABLE, take(Spelling::isAlphanumeric), start);
    }
    if (Spelling.startsAtom(first)) {
      return token(Kind.ATOM, take(Spelling::isAlphanumeric), start);
    }
    if (Spelling.isSymbolic(first)) {
      return symbols();
    }
    offset += Character.charCount(first);
    return switch (first) {
      case '\'', '"' -> quoted(first, start);
      case '!', ';' -> token(Kind.ATOM, Character.toString(first), start);
      case '(', ')', '[', ']', '{', '}', ',', '|' ->
          token(Kind.PUNCTUATION, Character.toString(first), start);
      default -> token(Kind.MALFORMED, String.format("unexpected character U+%04X", first), start);
    };
  }

  /** Returns false, at its start, for a comment that never ends. */
  private boolean skipLayout() {
    while (true) {
      if (isLayout(peek())) {
        offset++;
      } else if (peek() == '%') {
        skip(character -> character != '\n');
      } else if (text.startsWith("/*", offset)) {
        int close = text.indexOf("*/", offset + 2);
        if (close < 0) {
          return false;
        }
        offset = close + 2;
      } else {
        return true;
      }
    }
  }

  private Token symbols() {
    int start = offset;
    String name = take(Spelling::isSymbolic);
    boolean commentFollows = peek() == '%' && notation.has(Rule.COMMENT_AFTER_FULL_STOP);
    boolean endsClause = name.equals(".") && (peek() == END || isLayout(peek()) || commentFollows);
    return token(endsClause ? Kind.FULL_STOP : Kind.ATOM, name, start);
  }

  private Token number() {
    int start = offset;
    String digits = take(Lexer::isDigit);
    if (peek() == '\'') {
      offset++;
      return digits.equals("0") ? characterCode(start) : radixInteger(digits, start);
    }
    if (peek() != '.' || !isDigit(charAt(offset + 1))) {
      return integer(digits, 10, start);
    }
    offset++;
    skip(Lexer::isDigit);
    if (peek() == 'e' || peek() == 'E') {
      int sign = charAt(offset + 1);
      int exponent = offset + (sign == '+' || sign == '-' ? 2 : 1);
      if (isDigit(charAt(exponent))) {
        offset = exponent;
        skip(Lexer::isDigit);
      }
    }
    return token(Kind.FLOAT, text.substring(start, offset), start);
  }

  private Token characterCode(int start) {
    int character = peek();
    if (character == END) {
      return token(Kind.MALFORMED, "a character must follow 0'", start);
    }
    offset += Character.charCount(character);
    return token(Kind.INTEGER, Integer.toString(character), start);
  }

  private Token radixInteger(String radixDigits, int start) {
    String digits = take(Spelling::isAlphanumeric);
    int radix = radixDigits.length() > 2 ? 0 : Integer.parseInt(radixDigits);
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      return token(Kind.MALFORMED, "the base of an integer must be from 2 to 36", start);
    }
    if (digits.isEmpty() || digits.chars().anyMatch(digit -> Character.digit(digit, radix) < 0)) {
      return token(Kind.MALFORMED, "expected digits of base " + radix, start);
    }
    return integer(digits, radix, start);
  }

  private Token integer(String digits, int radix, int start) {
    try {
      long magnitude = Long.parseLong(digits, radix);
      boolean namesRadix = offset - start > digits.length();
      long value = namesRadix ? notation.ofRadixDigits(magnitude) : magnitude;
      return token(Kind.INTEGER, Long.toString(value), start);
    } catch (NumberFormatException tooLarge) {
      return token(Kind.MALFORMED, notation.integerRange(), start);
    }
  }

  /** A string holds the UTF-8 bytes of its characters; a numeric escape gives one byte. */
  private Token quoted(int quote, int start) {
    boolean isString = quote == '"';
    boolean hasEscapes = notation.has(Rule.BACKSLASH_ESCAPES);
    boolean doublesQuote = !isString || !hasEscapes;
    StringBuilder content = new StringBuilder();
    boolean escapesFit = true;
    while (true) {
      int character = peek();
      if (character == END || (character == '\n' && !isString)) {
        return unclosed(isString ? "string" : "atom", start);
      }
      offset += Character.charCount(character);
      if (character == '\\' && hasEscapes) {
        escapesFit &= escape(content);
      } else if (character == quote && peek() == quote && doublesQuote) {
        content.append((char) quote);
        offset++;
      } else if (character == quote) {
        break;
      } else if (isString && character > Byte.MAX_VALUE) {
        content.append(Utf8.encode(Character.toString(character)));
      } else {
        content.appendCodePoint(character);
      }
    }
    if (!escapesFit) {
      return token(Kind.MALFORMED, "a numeric escape must give a code from 0 to 255", start);
    }
    return token(isString ? Kind.STRING : Kind.QUOTED_ATOM, content.toString(), start);
  }

  /** If the line ends in a full stop, the quote has probably swallowed the end of its clause. */
  private Token unclosed(String what, int start) {
    if (charAt(offset - 1) == '.') {
      offset--;
    }
    return token(Kind.MALFORMED, "this " + what + " has no closing quote", start);
  }

  /** Reads what follows a backslash. Returns false for a code that is no byte. */
  private boolean escape(StringBuilder content) {
    int character = peek();
    if (character == END || character > Byte.MAX_VALUE) {
      return true;
    }
    if (character >= '0' && character <= '7') {
      return numericEscape(content, 8, 3);
    }
    offset++;
    if (character == 'x' && isEscapeDigit(16)) {
      return numericEscape(content, 16, Integer.MAX_VALUE);
    }
    int letter = ESCAPE_LETTERS.indexOf(character);
    if (character != '\n') {
      content.append((char) (letter >= 0 ? FIRST_ESCAPED_CODE + letter : character));
    }
    return true;
  }

  private boolean numericEscape(StringBuilder content, int radix, int maxDigits) {
    int code = 0;
    for (int digits = 0; digits < maxDigits && isEscapeDigit(radix); digits++) {
      code = Math.min(code * radix + Character.digit(peek(), radix), MAX_BYTE + 1);
      offset++;
    }
    content.append((char) code);
    return code <= MAX_BYTE;
  }

  private boolean isEscapeDigit(int radix) {
    return peek() <= Byte.MAX_VALUE && Character.digit(peek(), radix) >= 0;
  }

  private String take(IntPredicate accepted) {
    int start = offset;
    skip(accepted);
    return text.substring(start, offset);
  }

  private void skip(IntPredicate accepted) {
    while (peek() != END && accepted.test(peek())) {
      offset += Character.charCount(peek());
    }
  }

  private int peek() {
    return charAt(offset);
  }

  private int charAt(int index) {
    return index < text.length() ? text.codePointAt(index) : END;
  }

  private Token token(Kind kind, String content, int start) {
    return new Token(kind, content, start, offset);
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  /** Ctrl-Z counts, because old editors end a file with it. */
  static boolean isLayout(int character) {
    return (character >= '\t' && character <= '\r')
        || character == CONTROL_Z
        || Character.isSpaceChar(character);
  }
}
