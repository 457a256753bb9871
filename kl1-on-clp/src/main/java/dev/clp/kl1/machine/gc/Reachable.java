package dev.clp.kl1.machine.gc;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.ClientCollection;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.BitSet;

/** Marks the whole dynamic area without collecting it, so it may be used within a time slice. */
final class Reachable implements ClientCollection.Marks {
  private final Memory memory;
  private final BitSet cells = new BitSet();
  private final LongStack pending = new LongStack();

  Reachable(Memory memory) {
    this.memory = memory;
  }

  @Override
  public boolean isMarked(int address) {
    return cells.get(address);
  }

  @Override
  public int nextMarked(int address) {
    return cells.nextSetBit(address);
  }

  @Override
  public void markFrom(long root) {
    long[] words = memory.words();
    follow(root);
    while (!pending.isEmpty()) {
      int cell = (int) pending.pop();
      int firstSlot = cell + Layout.firstSlot(words[cell]);
      for (int slot = cell + Layout.objectWords(words[cell]) - 1; slot >= firstSlot; slot--) {
        follow(words[slot]);
      }
    }
  }

  private void follow(long word) {
    if (Words.pointsInto(word, memory.area()) && !cells.get(Words.address(word))) {
      cells.set(Words.address(word));
      pending.push(Words.address(word));
    }
  }
}
