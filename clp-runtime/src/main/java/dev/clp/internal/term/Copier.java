package dev.clp.internal.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.Space;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/** Copies the dynamic cells of a term to another space, keeping sharing and cycles. */
public final class Copier {
  private final Memory memory;
  private final Space destination;
  private final LongMap copies = new LongMap();

  /** Originals whose copies have been reserved but not filled. */
  private final LongStack unfilled = new LongStack();

  private Copier(Memory memory, Space destination) {
    this.memory = memory;
    this.destination = destination;
  }

  public static long copy(long term, Space destination, Memory memory) {
    Copier copier = new Copier(memory, destination);
    long copy = copier.forward(term);
    while (!copier.unfilled.isEmpty()) {
      copier.fill(copier.unfilled.pop());
    }
    return copy;
  }

  private long forward(long word) {
    if (!Words.isPointer(word) || Words.isStatic(word)) {
      return word;
    }
    long copy = copies.get(word, 0);
    if (copy == 0) {
      memory.requireUsable(word);
      copy = Words.relocated(word, destination.area(), destination.allocate(sizeInWords(word)));
      copies.put(word, copy);
      unfilled.push(word);
    }
    return copy;
  }

  private void fill(long original) {
    int address = Words.address(copies.get(original, 0));
    boolean raw = Words.isByteBlock(original);
    for (int offset = sizeInWords(original) - 1; offset >= 0; offset--) {
      long word = memory.load(original, offset);
      destination.initialize(address + offset, raw ? word : forward(word));
    }
  }

  private int sizeInWords(long pointer) {
    return Words.isPair(pointer) ? Words.PAIR_WORDS : Words.blockWords(memory.load(pointer, 0));
  }
}
