package dev.clp.internal.text;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;

/**
 * Where one form of a file goes: to temporary cells, and to dynamic ones once it has taken half the
 * ring. So a form never overwrites itself, nor the form before it.
 */
final class BufferSpace implements Space {
  private final Memory memory;
  private int temporaryCellsLeft;

  BufferSpace(Memory memory) {
    this.memory = memory;
    this.temporaryCellsLeft = memory.temporary().capacityCells() / 2;
  }

  @Override
  public long cons(long car, long cdr) {
    if (temporaryCellsLeft == 0) {
      return memory.cons(car, cdr);
    }
    temporaryCellsLeft--;
    return memory.temporary().cons(car, cdr);
  }

  @Override
  public long block(long header) {
    return memory.block(header);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    memory.temporary().initialize(pointer, offset, word);
  }
}
