package dev.clp.kl1.pdss;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;

/**
 * PDSS's strings, whose elements have any width from 1 to 32 bits.
 *
 * <p>One of 8 bits is an ordinary string. Any other is a byte block whose type tells the width, and
 * in which each element takes whole bytes, the lowest first. So all are unified, shared and updated
 * as ordinary strings are.
 */
public record BitStrings(Store store) {
  public static final int MAX_WIDTH = Integer.SIZE;

  /** The type of width 0. The two before it are those of modules and predicates. */
  private static final int BASE_TYPE = Words.FIRST_CLIENT_TYPE + 2;

  public static int bytesPerElement(int width) {
    return Math.floorDiv(width + Byte.SIZE - 1, Byte.SIZE);
  }

  public static int maxLength(int width) {
    return Terms.MAX_VECTOR_LENGTH / bytesPerElement(width);
  }

  public boolean isString(long term) {
    return store.isString(term)
        || (Words.isByteBlock(term) && Words.blockType(store.header(term)) > BASE_TYPE);
  }

  public int width(long string) {
    return store.isString(string) ? Byte.SIZE : Words.blockType(store.header(string)) - BASE_TYPE;
  }

  public int length(long string) {
    return store.length(string) / bytesPerElement(width(string));
  }

  /** An element. Only one of 32 bits can be negative. */
  public int element(long string, int index) {
    int size = bytesPerElement(width(string));
    int element = 0;
    for (int i = 0; i < size; i++) {
      element |= store.byteAt(string, index * size + i) << (i * Byte.SIZE);
    }
    return element;
  }

  public byte[] bytes(long string) {
    return bytes(string, 0, length(string));
  }

  /** The bytes of the elements from one index up to another. */
  public byte[] bytes(long string, int from, int to) {
    int size = bytesPerElement(width(string));
    byte[] bytes = new byte[(to - from) * size];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) store.byteAt(string, from * size + i);
    }
    return bytes;
  }

  public long zeros(int width, int length) {
    int type = width == Byte.SIZE ? Words.LATIN1_TYPE : BASE_TYPE + width;
    return store.newByteBlock(Words.byteHeader(type, length * bytesPerElement(width)));
  }

  public long of(int width, byte[] bytes) {
    long string = zeros(width, bytes.length / bytesPerElement(width));
    for (int start = 0; start < bytes.length; start += Long.BYTES) {
      long word = 0;
      for (int i = Math.min(start + Long.BYTES, bytes.length) - 1; i >= start; i--) {
        word = (word << Byte.SIZE) | Byte.toUnsignedLong(bytes[i]);
      }
      store.initialize(string, start / Long.BYTES, word);
    }
    return string;
  }

  /** The string with one element replaced. A white string is given up. */
  public long with(long string, int index, int element) {
    int size = bytesPerElement(width(string));
    long result = string;
    for (int i = 0; i < size; i++) {
      result = store.with(result, index * size + i, (element >>> (i * Byte.SIZE)) & 0xFF);
    }
    return result;
  }

  /** The string with the elements from an index on replaced. A white string is given up. */
  public long with(long string, int index, byte[] bytes) {
    int start = index * bytesPerElement(width(string));
    long result = string;
    for (int i = 0; i < bytes.length; i++) {
      result = store.with(result, start + i, Byte.toUnsignedLong(bytes[i]));
    }
    return result;
  }
}
