package dev.clp.internal.heap.roots;

import dev.clp.ConsKind;
import dev.clp.ReusedCellException;
import dev.clp.internal.heap.core.Area;
import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import dev.clp.internal.word.Forwarding;
import dev.clp.internal.word.Words;

/**
 * A heap's temporary cells: a ring in which each new cell takes the place of the oldest. Addresses
 * count on past the end of the ring, so a pointer shows whether its cell has been reused.
 *
 * <p>A temporary cell may hold any term. The ring is small, so it is a root as a whole, with one
 * stamp.
 */
public final class TemporaryRing extends RootSource implements Area {
  private final DynamicArea dynamic;
  private final IncrementalMarker marker;
  private final long area;
  private final int capacityWords;

  private long[] words = {};
  private long allocatedWords;
  private int stamp;

  /** The first word that the running cycle has yet to read. */
  private int snapshotCursor;

  TemporaryRing(DynamicArea dynamic, IncrementalMarker marker, int capacityCells) {
    this.dynamic = dynamic;
    this.marker = marker;
    this.area = Words.temporaryArea(dynamic.heapId());
    this.capacityWords = capacityCells * Words.PAIR_WORDS;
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
    int index = beforeWrite(address, car);
    beforeWrite(address + 1, cdr);
    // No call from here on, so the oldest cell is never half overwritten while it still counts.
    words[index] = car;
    words[index + 1] = cdr;
    allocatedWords += Words.PAIR_WORDS;
    return Words.consPointer(area, address);
  }

  /** The ring holds only conses; strings and vectors go to the dynamic area. */
  @Override
  public long block(long header) {
    return dynamic.block(header);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    if (Words.pointsInto(pointer, area)) {
      store(pointer, offset, word);
    } else {
      dynamic.initialize(pointer, offset, word);
    }
  }

  public boolean isReused(long pointer) {
    int ageWords = (int) allocatedWords - Words.address(pointer);
    return ageWords <= 0 || ageWords > capacityWords;
  }

  public long load(long pointer, int offset) {
    return words[(checkedAddress(pointer) + offset) & (capacityWords - 1)];
  }

  public void store(long pointer, int offset, long value) {
    words[beforeWrite(checkedAddress(pointer) + offset, value)] = value;
  }

  /** For the verifier: the ring itself, of which the first {@link #liveWords} are filled. */
  public long[] ringWords() {
    return words;
  }

  @Override
  public ConsKind kind() {
    return ConsKind.TEMPORARY;
  }

  @Override
  public long allocatedWords() {
    return allocatedWords;
  }

  @Override
  public long liveWords() {
    return filledWords();
  }

  @Override
  public long reservedWords() {
    return words.length;
  }

  @Override
  public boolean mayPointAbove(int base) {
    return stamp > base;
  }

  @Override
  protected void take(int base) {
    for (int index = mayPointAbove(base) ? filledWords() - 1 : -1; index >= 0; index--) {
      if (Words.pointsInto(words[index], dynamic.area())) {
        taken.push(words[index]);
      }
    }
  }

  @Override
  protected void forward(int base, int keepBelow, Forwarding forwarding) {
    if (mayPointAbove(base)) {
      stamp = 0;
      for (int index = filledWords() - 1; index >= 0; index--) {
        words[index] = forwarding.forward(words[index]);
        noteStored(words[index]);
      }
    }
  }

  @Override
  protected void startSnapshot(boolean atOnce) {
    snapshotCursor = 0;
  }

  /** The ring may fill further once it has been read, but only with what the snapshot has. */
  @Override
  protected int readSnapshot() {
    int start = snapshotCursor;
    int end = Math.min(start + IncrementalMarker.SLICE_WORDS, filledWords());
    while (snapshotCursor < end) {
      marker.shade(words[snapshotCursor++]);
    }
    return (snapshotCursor - start) / Words.PAIR_WORDS;
  }

  @Override
  protected void clear() {
    words = new long[0];
  }

  private int filledWords() {
    return (int) Math.min(allocatedWords, words.length);
  }

  /** The barriers. Returns the index to write at. */
  private int beforeWrite(int address, long word) {
    int index = address & (capacityWords - 1);
    marker.shade(words[index]);
    noteStored(word);
    return index;
  }

  private void noteStored(long word) {
    if (Words.pointsInto(word, dynamic.area())) {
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
