package dev.clp.kl1.writer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.kl1.syntax.Spelling;
import dev.clp.kl1.syntax.Utf8;

/** Joins tokens into bytes, with a space only where two would otherwise read as something else. */
final class Tokens {
  private final StringBuilder bytes = new StringBuilder();

  /** The last character written, or a space if no token could run into what precedes it. */
  int last = ' ';

  /** Whether the last token was a prefix operator, which a parenthesis would turn into a name. */
  boolean afterPrefixOperator;

  void token(String text) {
    if (text.isEmpty()) {
      return;
    }
    int first = text.codePointAt(0);
    if ((Spelling.isAlphanumeric(last) && Spelling.isAlphanumeric(first))
        || (Spelling.isSymbolic(last) && Spelling.isSymbolic(first))
        || (afterPrefixOperator && first == '(')) {
      bytes.append(' ');
    }
    bytes.append(Utf8.encode(text));
    last = text.codePointBefore(text.length());
    afterPrefixOperator = false;
  }

  /** Appends a quoted string, whose characters are bytes already. */
  void string(CharSequence quoted) {
    bytes.append(quoted);
    last = ' ';
    afterPrefixOperator = false;
  }

  int length() {
    return bytes.length();
  }

  /** Removes and returns what has been written. */
  byte[] drain() {
    byte[] drained = bytes.toString().getBytes(ISO_8859_1);
    bytes.setLength(0);
    return drained;
  }
}
