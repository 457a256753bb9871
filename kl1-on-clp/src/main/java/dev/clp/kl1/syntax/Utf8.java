package dev.clp.kl1.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Converts between text and bytes, which are held one to a character. Any bytes survive the round
 * trip: one that is no part of a UTF-8 character becomes the lone surrogate U+DC00 plus its value.
 */
public final class Utf8 {
  private static final int ESCAPE_BASE = 0xDC00;

  private Utf8() {}

  public static String decode(String bytes) {
    if (isAscii(bytes)) {
      return bytes;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes.getBytes(ISO_8859_1));
    CharBuffer text = CharBuffer.allocate(bytes.length());
    while (decoder.decode(input, text, true).isError()) {
      text.put((char) (ESCAPE_BASE + Byte.toUnsignedInt(input.get())));
    }
    return text.flip().toString();
  }

  public static String encode(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder bytes = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int character = text.codePointAt(i);
      if ((character & ~0xFF) == ESCAPE_BASE) {
        bytes.append((char) (character - ESCAPE_BASE));
      } else {
        bytes.append(new String(Character.toString(character).getBytes(UTF_8), ISO_8859_1));
      }
    }
    return bytes.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }
}
