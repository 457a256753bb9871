package dev.clp.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Turns a file as people save it into clean text: no byte-order mark, and a line feed at each line
 * end. A byte-order mark overrides the expected encoding.
 */
public final class TextDecoder {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextDecoder() {}

  /** Decodes UTF-8, or UTF-16 or UTF-32 where the first bytes show it. */
  public static String decode(byte[] bytes) throws UndecodableTextException {
    return decode(bytes, UTF_8);
  }

  public static String decode(byte[] bytes, Charset expected) throws UndecodableTextException {
    Charset charset = detect(bytes, expected);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean failed = decoder.decode(input, output, true).isError();
    String text = clean(output.flip().toString());
    if (failed) {
      int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
      int column = 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length());
      throw new UndecodableTextException(charset.name(), input.position(), line, column);
    }
    return text;
  }

  /** The encoding that a file's first four bytes show, or else the expected one. */
  static Charset detect(byte[] head, Charset expected) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows by the zero byte of an ASCII first character.
    boolean unmarked = expected.equals(UTF_8) && head.length >= 2;
    if (startsWith(head, 0xFF, 0xFE) || (unmarked && head[0] > 0 && head[1] == 0)) {
      return UTF_16LE;
    }
    if (startsWith(head, 0xFE, 0xFF) || (unmarked && head[0] == 0 && head[1] > 0)) {
      return UTF_16BE;
    }
    return expected;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int index = 0; index < prefix.length; index++) {
      if (index == bytes.length || bytes[index] != (byte) prefix[index]) {
        return false;
      }
    }
    return true;
  }

  private static String clean(String text) {
    String body = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    return body.replace("\r\n", "\n").replace('\r', '\n');
  }
}
