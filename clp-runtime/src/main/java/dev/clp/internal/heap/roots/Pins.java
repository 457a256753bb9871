package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.PagedLongs;
import dev.clp.internal.word.Forwarding;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives short-lived cells an identity that semi-static ones can hold, for the keys of eq tables. A
 * pin is a semi-static atom that keeps its cell alive, and follows it when it moves.
 *
 * <p>Entries are stamped and taken as those of {@link RememberedSet} are. An entry goes when its
 * pin is found to be garbage; the pin's second word is the entry's index, which shows reuse.
 */
public final class Pins extends RootSource {
  private static final long HEADER = Words.byteHeader(Words.PIN_TYPE, 0);

  private static final int STRETCH_SHIFT = 11;

  private final DynamicArea dynamic;
  private final SemiStaticArea area;
  private final int ringWords;
  private final PagedLongs pins = new PagedLongs();
  private final PagedLongs targets = new PagedLongs();
  private final PagedLongs stamps = new PagedLongs();

  /** Entries' indices by target: a map for each stretch of addresses, so that none grows large. */
  private final List<LongMap> indices = new ArrayList<>();

  private int size;

  /** The entries below this are in the maps. A collection can take no memory to put them back. */
  private int indexedEnd;

  private int firstTaken;

  Pins(DynamicArea dynamic, SemiStaticArea area, int temporaryCells) {
    this.dynamic = dynamic;
    this.area = area;
    this.ringWords = temporaryCells * Words.PAIR_WORDS;
  }

  /** The pin of a dynamic or temporary cell, or nil if it has none. */
  public long find(long target) {
    if (indexedEnd < size) {
      indexTheRest();
    }
    int index = (int) indicesNear(target).get(target, -1);
    if (index < 0 || !isAlive(index)) {
      return Words.NIL;
    }
    // It may have been unreachable when the cycle started.
    area.marker().shade(pins.get(index));
    return pins.get(index);
  }

  /** The pin of a dynamic or temporary cell, made now if need be. */
  public long pin(long target) {
    long pin = find(target);
    if (pin == Words.NIL) {
      pin = area.block(HEADER);
      pins.ensureLength(size + 1);
      targets.ensureLength(size + 1);
      stamps.ensureLength(size + 1);
      add(pin, target);
    }
    return pin;
  }

  /** The cell that a pin stands for; any other term stands for itself. */
  public long targetOf(long term) {
    boolean isPin =
        Words.isByteBlock(term)
            && Words.pointsInto(term, area.area())
            && area.loadFromCell(term, 0) == HEADER;
    return isPin ? targets.get((int) area.loadFromCell(term, 1)) : term;
  }

  @Override
  protected boolean mayPointAbove(int base) {
    return size > 0 && stamps.get(size - 1) > base;
  }

  @Override
  protected void take(int base) {
    firstTaken = size;
    while (firstTaken > 0 && stamps.get(firstTaken - 1) > base) {
      firstTaken--;
      if (isAlive(firstTaken)) {
        taken.push(targets.get(firstTaken));
      }
    }
  }

  @Override
  protected void forward(int base, int keepBelow, Forwarding forwarding) {
    int end = size;
    for (; indexedEnd > firstTaken; indexedEnd--) {
      long target = targets.get(indexedEnd - 1);
      indicesNear(target).remove(target);
    }
    for (int index = firstTaken; index < end; index++) {
      if (!isAlive(index)) {
        pins.set(index, Words.NIL);
      }
    }
    // No entry is overwritten before it has been read.
    size = firstTaken;
    for (int index = firstTaken; index < end; index++) {
      if (pins.get(index) != Words.NIL) {
        add(pins.get(index), forwarding.forward(targets.get(index)));
      }
    }
  }

  private void add(long pin, long target) {
    area.setSpareWord(pin, size);
    pins.set(size, pin);
    targets.set(size, target);
    stamps.set(size, dynamic.top());
    size++;
  }

  private void indexTheRest() {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    for (; indexedEnd < size; indexedEnd++) {
      long target = targets.get(indexedEnd);
      indicesNear(target).put(target, indexedEnd);
    }
  }

  private LongMap indicesNear(long target) {
    int address = Words.address(target);
    if (!Words.pointsInto(target, dynamic.area())) {
      address &= ringWords - 1;
    }
    while (indices.size() <= address >> STRETCH_SHIFT) {
      indices.add(new LongMap());
    }
    return indices.get(address >> STRETCH_SHIFT);
  }

  private boolean isAlive(int index) {
    long pin = pins.get(index);
    return !area.isGarbage(pin)
        && area.loadFromCell(pin, 0) == HEADER
        && area.loadFromCell(pin, 1) == index;
  }
}
