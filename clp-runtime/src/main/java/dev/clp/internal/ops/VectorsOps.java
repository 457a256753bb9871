package dev.clp.internal.ops;

import dev.clp.ConsKind;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.term.Compounds;
import dev.clp.internal.term.Copier;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/** What the weaver puts in place of calls to {@link dev.clp.Vectors}. */
public final class VectorsOps {
  private static final int MAX_LENGTH = 1 << 30;
  private static final int HEADER_PREFIX = Words.prefix(Words.termHeader(Words.VECTOR_TYPE, 0));

  private VectorsOps() {}

  @Allocates
  public static long of(long[] elements, Memory memory) {
    int address = memory.beginBlock(1 + elements.length);
    long[] words = memory.words();
    words[address] = Words.termHeader(Words.VECTOR_TYPE, elements.length);
    for (int index = 0; index < elements.length; index++) {
      words[address + 1 + index] = elements[index];
    }
    memory.endBlock();
    return Words.termBlockPointer(memory.area(), address);
  }

  @MayCopy
  public static long of(ConsKind kind, long[] elements, Memory memory) {
    return Copier.vector(elements, kind, memory);
  }

  @Allocates
  public static long make(int length, long fill, Memory memory) {
    checkLength(length);
    int address = memory.beginBlock(1 + length);
    long[] words = memory.words();
    words[address] = Words.termHeader(Words.VECTOR_TYPE, length);
    Arrays.fill(words, address + 1, address + 1 + length, fill);
    memory.endBlock();
    return Words.termBlockPointer(memory.area(), address);
  }

  @MayCopy
  public static long make(int length, long fill, ConsKind kind, Memory memory) {
    checkLength(length);
    long element = Copier.toHoldIn(kind, fill, memory);
    Space space = Copier.spaceOf(kind, memory);
    long vector = space.block(Words.termHeader(Words.VECTOR_TYPE, length));
    for (int offset = element == 0 ? 0 : length; offset > 0; offset--) {
      space.initialize(vector, offset, element);
    }
    return vector;
  }

  public static boolean isVector(long term, Memory memory) {
    return Compounds.isVector(term, memory);
  }

  public static int length(long vector, Memory memory) {
    long header = 0;
    if (memory.isDynamicBlock(vector)) {
      header = memory.words()[Words.address(vector)];
    } else if (memory.isSemiStaticBlock(vector)) {
      header = Words.attached(memory.chunkOf(vector)[Memory.indexInChunk(vector)]);
    }
    return Words.prefix(header) == HEADER_PREFIX
        ? Words.blockLength(header)
        : length("Vectors.length", vector, memory);
  }

  public static long get(long vector, int index, Memory memory) {
    if (memory.isDynamicBlock(vector)) {
      long[] words = memory.words();
      if (hasElement(words[Words.address(vector)], index)) {
        return words[Words.address(vector) + 1 + index];
      }
    }
    return getElsewhere(vector, index, memory);
  }

  private static long getElsewhere(long vector, int index, Memory memory) {
    if (memory.isSemiStaticBlock(vector)) {
      long[] chunk = memory.chunkOf(vector);
      long header = chunk[Memory.indexInChunk(vector)];
      if (hasElement(header, index)) {
        return chunk[Memory.indexInChunk(vector) + 1 + index];
      }
      if (hasElement(Words.attached(header), index)) {
        return memory.semiStatic().loadFromBody(vector, index);
      }
    } else if (Memory.isStaticBlock(vector)
        && hasElement(StaticArea.load(Words.address(vector)), index)) {
      return StaticArea.load(Words.address(vector) + 1 + index);
    }
    return memory.load(vector, offset("Vectors.get", vector, index, memory));
  }

  @MayCopy
  public static void set(long vector, int index, long value, Memory memory) {
    if (memory.isDynamicBlock(vector) && hasElement(memory.words()[Words.address(vector)], index)) {
      memory.storeAt(Words.address(vector) + 1 + index, value);

    } else {
      ClpOps.store(vector, offset("Vectors.set", vector, index, memory), value, memory);
    }
  }

  /** Whether a header is that of a vector with such an index. */
  private static boolean hasElement(long header, int index) {
    return Words.prefix(header) == HEADER_PREFIX && index >= 0 && index < Words.blockLength(header);
  }

  @Allocates
  public static long fromList(long list, Memory memory) {
    long vector = make(ListShapes.properLength("Vectors.fromList", list, memory), 0, memory);
    int offset = 1;
    for (long rest = list; rest != Words.NIL; rest = ClpOps.cdr(rest, memory)) {
      memory.initialize(vector, offset++, ClpOps.car(rest, memory));
    }
    return vector;
  }

  @Allocates
  public static long toList(long vector, Memory memory) {
    long list = Words.NIL;
    for (int offset = length("Vectors.toList", vector, memory); offset > 0; offset--) {
      list = memory.cons(memory.load(vector, offset), list);
    }
    return list;
  }

  @Allocates
  public static long copyOf(long vector, int length, long fill, Memory memory) {
    int kept = Math.min(length, length("Vectors.copyOf", vector, memory));
    long copy = make(length, fill, memory);
    for (int offset = 1; offset <= kept; offset++) {
      memory.initialize(copy, offset, memory.load(vector, offset));
    }
    return copy;
  }

  private static void checkLength(int length) {
    if (length < 0 || length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "A vector's length must be from 0 to 2^30, not " + length + ".");
    }
  }

  private static int offset(String operation, long vector, int index, Memory memory) {
    int length = length(operation, vector, memory);
    if (index < 0 || index >= length) {
      throw new IndexOutOfBoundsException(
          operation + ": index " + index + " is outside a vector of length " + length + ".");
    }
    return index + 1;
  }

  private static int length(String operation, long vector, Memory memory) {
    long header = Words.isTermBlock(vector) ? memory.load(vector, 0) : 0;
    if (Words.blockType(header) != Words.VECTOR_TYPE) {
      throw Faults.wrongType(operation, "a vector", vector, memory);
    }
    return Words.blockLength(header);
  }
}
