package dev.clp.kl1.builtin;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.pdss.BitStrings;
import java.util.Arrays;

/** PDSS's built-ins on strings of any width. */
record BitStringOperations(Inputs inputs, BitStrings strings) {

  /** Returns false if the built-in is a test that does not hold. */
  boolean run(Builtin operation, long[] values) {
    if (operation == Builtin.IS_ANY_STRING) {
      return strings.isString(inputs.bound(values[0]));
    } else if (operation == Builtin.NEW_ANY_STRING) {
      values[2] = newString(inputs.integer(values[0]), values[1]);
      return true;
    }
    long string = string(values[0]);
    switch (operation) {
      case ANY_STRING_SIZE -> {
        values[1] = strings.length(string);
        values[2] = strings.width(string);
        values[3] = string;
      }
      case ANY_STRING_ELEMENT -> {
        values[2] = strings.element(string, index(string, values[1]));
        values[3] = string;
      }
      case SET_ANY_STRING_ELEMENT -> values[3] = setElement(string, values[1], values[2]);
      case SUBSTRING -> {
        values[3] = substring(string, values[1], values[2]);
        values[4] = string;
      }
      case SET_SUBSTRING -> values[3] = setSubstring(string, values[1], values[2]);
      case APPEND_STRING -> values[2] = append(string, values[1]);
      default -> throw new IllegalArgumentException(operation + " is not for strings");
    }
    return true;
  }

  private long string(long term) {
    long value = inputs.bound(term);
    Inputs.require(strings.isString(value), "expected a string");
    return value;
  }

  private long stringLike(long first, long term) {
    long second = string(term);
    Inputs.require(
        strings.width(first) == strings.width(second), "the strings' elements differ in width");
    return second;
  }

  private int index(long string, long term) {
    return inputs.integer(term, 0, strings.length(string) - 1, "the index");
  }

  private long newString(long length, long widthTerm) {
    int width = inputs.integer(widthTerm, 1, BitStrings.MAX_WIDTH, "the element size");
    return strings.zeros(
        width, inputs.integer(length, 0, BitStrings.maxLength(width), "the length"));
  }

  private long setElement(long string, long position, long element) {
    int index = index(string, position);
    int width = strings.width(string);
    int min = width == BitStrings.MAX_WIDTH ? Integer.MIN_VALUE : 0;
    int max = (int) Math.min(Integer.MAX_VALUE, (1L << width) - 1);
    return strings.with(string, index, inputs.integer(element, min, max, "the element"));
  }

  private long substring(long string, long position, long count) {
    int from = index(string, position);
    int to = from + inputs.integer(count, 0, strings.length(string) - from, "the length");
    return strings.of(strings.width(string), strings.bytes(string, from, to));
  }

  private long setSubstring(long string, long position, long partTerm) {
    long start = inputs.integer(position);
    long part = stringLike(string, partTerm);
    int lastStart = strings.length(string) - Math.max(1, strings.length(part));
    return strings.with(
        string, inputs.integer(start, 0, lastStart, "the index"), strings.bytes(part));
  }

  private long append(long first, long secondTerm) {
    long second = stringLike(first, secondTerm);
    int width = strings.width(first);
    long length = (long) strings.length(first) + strings.length(second);
    inputs.integer(length, 0, BitStrings.maxLength(width), "the length of the result");
    byte[] front = strings.bytes(first);
    byte[] back = strings.bytes(second);
    byte[] joined = Arrays.copyOf(front, front.length + back.length);
    System.arraycopy(back, 0, joined, front.length, back.length);
    return strings.of(width, joined);
  }
}
