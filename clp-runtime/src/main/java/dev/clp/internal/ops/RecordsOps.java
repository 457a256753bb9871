package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.word.Since;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;

/**
 * What the weaver puts in place of calls to {@link Records}. A record is {@code #(tag field...)}.
 */
public final class RecordsOps {
  private static final int TAG_OFFSET = 1;

  /** Of a record with no field. */
  private static final long EMPTY_HEADER = Words.VECTOR_HEADER + 1;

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
    if ((int) (term >>> Words.PREFIX_SHIFT) == memory.dynamicBlock) {
      return matches(memory.words, (int) term, tag, fieldCount);
    }
    return Words.isTermBlock(term) && isElsewhere(term, tag, fieldCount, memory);
  }

  @Since(2)
  public static boolean isDynamic(long term, long tag, int fieldCount, Memory memory) {
    return (int) (term >>> Words.PREFIX_SHIFT) == memory.dynamicBlock
        && matches(memory.words, (int) term, tag, fieldCount);
  }

  @Since(2)
  public static long getDynamic(long record, int field, Memory memory) {
    return memory.words[(int) record + TAG_OFFSET + field];
  }

  public static long get(
      long record, long tag, int fieldCount, int field, String accessor, Memory memory) {
    return isDynamic(record, tag, fieldCount, memory)
        ? getDynamic(record, field, memory)
        : getElsewhere(record, tag, fieldCount, field, accessor, memory);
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
    if (memory.isDynamicBlock(record)) {
      memory.storeAt(Words.address(record) + TAG_OFFSET + field, value);
    } else {
      ClpOps.store(record, TAG_OFFSET + field, value, memory);
    }
  }

  private static boolean isElsewhere(long block, long tag, int fieldCount, Memory memory) {
    if (memory.isSemiStaticBlock(block)) {
      long[] chunk = memory.chunkOf(block);
      int index = Memory.indexInChunk(block);
      if (!Words.isDetached(chunk[index])) {
        return matches(chunk, index, tag, fieldCount);
      }
    } else if (Memory.isStaticBlock(block)) {
      return matches(StaticArea.chunkOf(block), StaticArea.indexInChunk(block), tag, fieldCount);
    }
    return memory.load(block, 0) == header(fieldCount) && memory.load(block, TAG_OFFSET) == tag;
  }

  private static long getElsewhere(
      long record, long tag, int fieldCount, int field, String accessor, Memory memory) {
    if (memory.isSemiStaticBlock(record)) {
      long[] chunk = memory.chunkOf(record);
      int index = Memory.indexInChunk(record);
      if (matches(chunk, index, tag, fieldCount)) {
        return chunk[index + TAG_OFFSET + field];
      }
    }
    if (!Words.isTermBlock(record) || !isElsewhere(record, tag, fieldCount, memory)) {
      throw notRecord(accessor, tag, record, memory);
    }
    return Memory.isStaticBlock(record)
        ? StaticArea.load(Words.address(record) + TAG_OFFSET + field)
        : memory.load(record, TAG_OFFSET + field);
  }

  /**
   * Whether such a record lies whole at this index. It compares ints, because JDK 17 works out all
   * three outcomes of a comparison of longs that is repeated.
   */
  private static boolean matches(long[] words, int index, long tag, int fieldCount) {
    return Long.bitCount(
            (words[index] ^ (EMPTY_HEADER + fieldCount)) | (words[index + TAG_OFFSET] ^ tag))
        == 0;
  }

  private static long header(int fieldCount) {
    return EMPTY_HEADER + fieldCount;
  }

  private static RuntimeException notRecord(String accessor, long tag, long term, Memory memory) {
    return Faults.wrongType(accessor, "a record tagged " + Symbols.name(tag), term, memory);
  }
}
