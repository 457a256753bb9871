package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Types;
import dev.clp.internal.word.Words;
import java.util.Objects;

/** What the weaver puts in place of calls to {@link dev.clp.JavaValues}. */
public final class JavaValuesOps {
  private static final long HEADER = Words.byteHeader(Words.OBJECT_TYPE, 0);

  private JavaValuesOps() {}

  @MayCopy
  public static long wrap(Object object, Memory memory) {
    Objects.requireNonNull(
        object, "JavaValues.wrap needs an object, but got null. Use NIL for none.");
    return memory.attachments().wrap(Words.OBJECT_TYPE, object);
  }

  public static boolean isObject(long term, Memory memory) {
    return Types.isBlock(term, Words.OBJECT_TYPE, memory);
  }

  public static <V> V unwrap(long reference, Class<V> type, Memory memory) {
    Object object = memory.objectOf(reference);
    if (!type.isInstance(object)
        || memory.chunkOf(reference)[Memory.indexInChunk(reference)] != HEADER) {
      throw Faults.wrongType(
          "JavaValues.unwrap", "a reference to a " + type.getName(), reference, memory);
    }
    return type.cast(Objects.requireNonNull(object));
  }
}
