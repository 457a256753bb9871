package dev.clp.internal.heap;

import dev.clp.ReusedCellException;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/**
 * A heap's temporary cells: a ring in which each new cell takes the place of the oldest. Addresses
 * count on past the end of the ring, so a pointer shows whether its cell has been reused.
 *
 * <p>A temporary cell may hold any term. The ring is small, so it is a root as a whole, with one
 * stamp that works as those of {@link FutureReferences} do.
 */
public final class TemporaryRing implements Space {
  private final Memory memory;
  private final long area;
  private final int capacityWords;

  private long[] words = {};
  private long allocatedWords;
  private int stamp;

  TemporaryRing(Memory memory) {
    this.memory = memory;
    this.area = Words.temporaryArea(memory.id());
    this.capacityWords = memory.policy.temporaryCells() * Words.PAIR_WORDS;
  }

  public long area() {
    return area;
  }

  public int capacityCells() {
    return capacityWords / Words.PAIR_WORDS;
  }

  @Override
  public long cons(long car, long cdr) {
    if (words.length == 0) {
      words = new long[capacityWords];
    }
    int address = (int) allocatedWords;
    write(address, car);
    write(address + 1, cdr);
    allocatedWords += Words.PAIR_WORDS;
    return Words.consPointer(area, address);
  }

  /** The ring holds only conses; strings and vectors go to the dynamic area. */
  @Override
  public long block(long header) {
    return memory.block(header);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    if (Words.pointsInto(pointer, area)) {
      store(pointer, offset, word);
    } else {
      memory.initialize(pointer, offset, word);
    }
  }

  public boolean isReused(long pointer) {
    int ageWords = (int) allocatedWords - Words.address(pointer);
    return ageWords <= 0 || ageWords > capacityWords;
  }

  long load(long pointer, int offset) {
    return words[(checkedAddress(pointer) + offset) & (capacityWords - 1)];
  }

  void store(long pointer, int offset, long value) {
    write(checkedAddress(pointer) + offset, value);
  }

  long[] words() {
    return words;
  }

  int filledWords() {
    return (int) Math.min(allocatedWords, words.length);
  }

  long allocatedWords() {
    return allocatedWords;
  }

  boolean mayPointAbove(int base) {
    return stamp > base;
  }

  void addRoots(int base, LongStack roots) {
    for (int index = mayPointAbove(base) ? filledWords() - 1 : -1; index >= 0; index--) {
      if (Words.pointsInto(words[index], memory.area())) {
        roots.push(words[index]);
      }
    }
  }

  void update(int base, Forwarding forwarding) {
    if (mayPointAbove(base)) {
      stamp = 0;
      for (int index = filledWords() - 1; index >= 0; index--) {
        words[index] = forwarding.forward(words[index]);
        noteStored(words[index]);
      }
    }
  }

  void clear() {
    words = new long[0];
  }

  private void write(int address, long word) {
    int index = address & (capacityWords - 1);
    memory.semiStatic.marker.shade(words[index]);
    noteStored(word);
    words[index] = word;
  }

  private void noteStored(long word) {
    if (Words.pointsInto(word, memory.area())) {
      stamp = Math.max(stamp, Words.address(word) + 1);
    }
  }

  private int checkedAddress(long pointer) {
    if (isReused(pointer)) {
      throw new ReusedCellException(
          "This temporary cell has been reused: the ring keeps only the last "
              + capacityCells()
              + ". Keep a term with copy(term, ConsKind.DYNAMIC) before making more, or enlarge the"
              + " ring with -Dclp.temporaryCells.");
    }
    return Words.address(pointer);
  }
}
