package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;

/** The built-ins on strings, and the methods that strings share with vectors. */
record SequenceOperations(Store store, Inputs inputs, ByteBlocks blocks) {

  void run(Builtin operation, long[] values) {
    switch (operation) {
      case NEW_STRING -> values[3] = newString(values);
      case STRING_SIZE -> {
        values[1] = store.length(inputs.string(values[0]));
        values[2] = Byte.SIZE;
      }
      case SIZE -> values[1] = store.length(sequence(values[0]));
      case STRING_ELEMENT -> values[2] = element(inputs.string(values[0]), values[1]);
      case ELEMENT -> values[2] = sharedElement(sequence(values[0]), values[1]);
      case SET_ELEMENT -> setElement(values);
      case SEARCH_CHARACTER -> values[4] = search(values);
      case SPLIT -> split(values);
      case JOIN -> values[2] = join(sequence(values[0]), sequence(values[1]));
      default -> throw new IllegalArgumentException(operation + " is not for sequences");
    }
  }

  private long sequence(long term) {
    long value = inputs.bound(term);
    Inputs.require(store.isString(value) || store.isVector(value), "expected a vector or string");
    return value;
  }

  private int index(long sequence, long term) {
    long index = inputs.integer(term);
    if (index < 0 || index >= store.length(sequence)) {
      throw Refusal.because(Fault.RANGE_OVERFLOW, "the index is out of range");
    }
    return (int) index;
  }

  private long element(long sequence, long position) {
    int index = index(sequence, position);
    return store.isString(sequence)
        ? store.byteAt(sequence, index)
        : store.element(sequence, index);
  }

  /** A guard leaves the element in the vector too. */
  private long sharedElement(long sequence, long position) {
    if (store.isVector(sequence)) {
      store.markElement(sequence, index(sequence, position));
    }
    return element(sequence, position);
  }

  private void setElement(long[] values) {
    long sequence = sequence(values[0]);
    int index = index(sequence, values[1]);
    long newElement = store.isString(sequence) ? inputs.octet(values[2]) : values[2];
    values[3] = element(sequence, index);
    values[4] = store.with(sequence, index, newElement);
  }

  private long newString(long[] values) {
    long content = inputs.bound(values[0]);
    Inputs.require(inputs.integer(values[1]) == Byte.SIZE, "the element size must be 8");
    if (Words.isInteger(content)) {
      int length = inputs.integer(content, 0, Terms.MAX_VECTOR_LENGTH, "the length");
      return store.newByteBlock(Words.byteHeader(Words.LATIN1_TYPE, length));
    }
    StringBuilder bytes = new StringBuilder();
    for (long code : inputs.list(values, 2, true)) {
      bytes.append((char) inputs.octet(code));
    }
    return blocks.string(bytes);
  }

  /** Both ends are included, and the search runs backwards if the first is the greater. */
  private long search(long[] values) {
    long string = inputs.string(values[0]);
    int first = index(string, values[1]);
    int last = index(string, values[2]);
    long wanted = inputs.integer(values[3]);
    int step = first <= last ? 1 : -1;
    for (int i = first; i != last + step; i += step) {
      if (store.byteAt(string, i) == wanted) {
        return i;
      }
    }
    return -1;
  }

  private void split(long[] values) {
    long sequence = sequence(values[0]);
    int length = store.length(sequence);
    int at = inputs.integer(values[1], 0, length, "the position");
    if (store.isString(sequence)) {
      String bytes = inputs.bytes(sequence);
      values[2] = blocks.string(bytes.substring(0, at));
      values[3] = blocks.string(bytes.substring(at));
    } else {
      values[2] = fill(store.newBlock(Terms.vectorHeader(at)), 0, sequence, 0, at);
      values[3] = fill(store.newBlock(Terms.vectorHeader(length - at)), 0, sequence, at, length);
    }
  }

  private long join(long lower, long upper) {
    Inputs.require(
        store.isString(lower) == store.isString(upper), "expected two vectors or two strings");
    int at = store.length(lower);
    int length = at + store.length(upper);
    Inputs.require(length <= Terms.MAX_VECTOR_LENGTH, "the result would be too long");
    if (store.isString(lower)) {
      return blocks.string(inputs.bytes(lower) + inputs.bytes(upper));
    }
    long joined = fill(store.newBlock(Terms.vectorHeader(length)), 0, lower, 0, at);
    return fill(joined, at, upper, 0, length - at);
  }

  private long fill(long target, int at, long source, int from, int to) {
    for (int i = from; i < to; i++) {
      store.initialize(target, at + i - from, store.element(source, i));
    }
    return target;
  }
}
