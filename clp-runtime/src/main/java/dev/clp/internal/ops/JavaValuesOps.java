package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Types;
import dev.clp.internal.word.Words;
import java.util.Objects;

/** What the weaver puts in place of calls to {@link dev.clp.JavaValues}. */
public final class JavaValuesOps {
  private JavaValuesOps() {}

  @MayCopy
  public static long wrap(Object object, Memory memory) {
    Objects.requireNonNull(
        object, "JavaValues.wrap needs an object, but got null. Use NIL for none.");
    return memory.semiStatic().wrap(Words.OBJECT_TYPE, object);
  }

  public static boolean isObject(long term, Memory memory) {
    return Types.isBlock(term, Words.OBJECT_TYPE, memory);
  }

  public static <V> V unwrap(long reference, Class<V> type, Memory memory) {
    if (!isObject(reference, memory) || !type.isInstance(memory.semiStatic().unwrap(reference))) {
      throw Faults.wrongType(
          "JavaValues.unwrap", "a reference to a " + type.getName(), reference, memory);
    }
    return type.cast(memory.semiStatic().unwrap(reference));
  }
}
