package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;

/**
 * What the weaver puts in place of calls to {@link Records}. A record is {@code #(tag field...)}.
 */
public final class RecordsOps {
  private static final int TAG_OFFSET = 1;

  private RecordsOps() {}

  @Allocates
  public static int allocate(long tag, int fieldCount, Memory memory) {
    int address = memory.beginBlock(1 + TAG_OFFSET + fieldCount);
    long[] words = memory.words();
    words[address] = header(fieldCount);
    words[address + TAG_OFFSET] = tag;
    // The stack may overflow in a call that initialises a field, and must leave a sound block.
    for (int field = 1; field <= fieldCount; field++) {
      words[address + TAG_OFFSET + field] = 0;
    }
    memory.endBlock();
    return address;
  }

  public static void initialize(int address, int field, long value, Memory memory) {
    memory.words()[address + TAG_OFFSET + field] = value;
  }

  public static long at(int address, Memory memory) {
    return Words.termBlockPointer(memory.area(), address);
  }

  public static boolean is(long term, long tag, int fieldCount, Memory memory) {
    return Words.isTermBlock(term)
        && memory.load(term, 0) == header(fieldCount)
        && memory.load(term, TAG_OFFSET) == tag;
  }

  public static long get(
      long record, long tag, int fieldCount, int field, String accessor, Memory memory) {
    // Small, so that the JIT inlines it and makes one check serve all the fields that are read.
    if (memory.isDynamicBlock(record)) {
      long[] words = memory.words();
      int address = Words.address(record);
      if (isZero((words[address] ^ header(fieldCount)) | (words[address + TAG_OFFSET] ^ tag))) {
        return words[address + TAG_OFFSET + field];
      }
    }
    return getElsewhere(record, tag, fieldCount, field, accessor, memory);
  }

  @MayCopy
  public static void set(
      long record,
      long tag,
      int fieldCount,
      int field,
      String accessor,
      long value,
      Memory memory) {
    if (!is(record, tag, fieldCount, memory)) {
      throw notRecord(accessor, tag, record, memory);
    }
    ClpOps.store(record, TAG_OFFSET + field, value, memory);
  }

  private static long getElsewhere(
      long record, long tag, int fieldCount, int field, String accessor, Memory memory) {
    if (!is(record, tag, fieldCount, memory)) {
      throw notRecord(accessor, tag, record, memory);
    }
    return memory.load(record, TAG_OFFSET + field);
  }

  /** Compares as ints: JDK 17 works out all three outcomes of a repeated comparison of longs. */
  private static boolean isZero(long bits) {
    return Long.bitCount(bits) == 0;
  }

  private static long header(int fieldCount) {
    return Words.termHeader(Words.VECTOR_TYPE, 1 + fieldCount);
  }

  private static RuntimeException notRecord(String accessor, long tag, long term, Memory memory) {
    return Faults.wrongType(accessor, "a record tagged " + Symbols.name(tag), term, memory);
  }
}
