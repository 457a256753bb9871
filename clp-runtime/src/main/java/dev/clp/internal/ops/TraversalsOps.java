package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Since;
import dev.clp.internal.word.Words;

/** The operations that the library's {@link Template}s need beyond the public ones. */
@Since(2)
public final class TraversalsOps {
  private TraversalsOps() {}

  public static int length(String operation, long list, Memory memory) {
    return ListShapes.properLength(operation, list, memory);
  }

  public static long check(
      String operation, long list, long rest, int count, long checkpoint, Memory memory) {
    return ListWalk.check(operation, list, rest, count, checkpoint, memory);
  }

  @Allocates
  public static long arrange(long elements, int[] indices, Memory memory) {
    long list = Words.NIL;
    for (int place = indices.length - 1; place >= 0; place--) {
      list = memory.cons(VectorsOps.get(elements, indices[place], memory), list);
    }
    return list;
  }
}
