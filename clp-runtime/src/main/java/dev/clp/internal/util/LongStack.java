package dev.clp.internal.util;

import dev.clp.internal.word.OutOfLine;
import java.util.Arrays;

/** A growable stack of unboxed words, for walking terms without recursion. */
public final class LongStack {
  private long[] items = new long[16];
  private int size;

  public void push(long item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  public long pop() {
    return items[--size];
  }

  public long peek() {
    return items[size - 1];
  }

  public long get(int index) {
    return items[index];
  }

  public void set(int index, long item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Drops the items from {@code newSize} up; {@link #get} sees them until they are overwritten. */
  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  @OutOfLine
  private void grow() {
    items = Arrays.copyOf(items, size + (size >> 1));
  }
}
