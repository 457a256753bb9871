package dev.clp.internal.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.word.Words;

/**
 * Strings as byte blocks. A string takes one byte a character whenever it can, so equal strings are
 * equal word for word.
 */
public final class Strings {
  private static final int LATIN1_BITS = 8;
  private static final int UTF16_BITS = 16;

  private Strings() {}

  public static boolean isString(long term, Memory memory) {
    if (!Words.isByteBlock(term)) {
      return false;
    }
    int type = Words.blockType(memory.load(term, 0));
    return type == Words.LATIN1_TYPE || type == Words.UTF16_TYPE;
  }

  public static long make(String text, Space space) {
    boolean narrow = isLatin1(text);
    int bits = narrow ? LATIN1_BITS : UTF16_BITS;
    int perWord = Long.SIZE / bits;
    int type = narrow ? Words.LATIN1_TYPE : Words.UTF16_TYPE;
    long header = Words.byteHeader(type, text.length() * (bits / Byte.SIZE));
    long string = space.block(header);
    for (int start = 0; start < text.length(); start += perWord) {
      long word = 0;
      for (int index = Math.min(start + perWord, text.length()) - 1; index >= start; index--) {
        word = word << bits | text.charAt(index);
      }
      space.initialize(string, 1 + start / perWord, word);
    }
    return string;
  }

  public static String read(long string, Memory memory) {
    return read(string, Integer.MAX_VALUE, memory);
  }

  /** At most the first {@code maxChars} characters. */
  public static String read(long string, int maxChars, Memory memory) {
    long header = memory.load(string, 0);
    int bits = Words.blockType(header) == Words.LATIN1_TYPE ? LATIN1_BITS : UTF16_BITS;
    int perWord = Long.SIZE / bits;
    char[] chars = new char[Math.min(maxChars, Words.blockLength(header) / (bits / Byte.SIZE))];
    for (int start = 0; start < chars.length; start += perWord) {
      long word = memory.load(string, 1 + start / perWord);
      for (int index = start; index < Math.min(start + perWord, chars.length); index++) {
        chars[index] = (char) (word & ((1L << bits) - 1));
        word >>>= bits;
      }
    }
    return new String(chars);
  }

  private static boolean isLatin1(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) >= 1 << LATIN1_BITS) {
        return false;
      }
    }
    return true;
  }
}
