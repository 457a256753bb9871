package dev.clp.internal.heap;

import dev.clp.internal.word.Words;

/** A place where cells of one kind are made. No operation here collects. */
public interface Space {
  /** The area bits of pointers into this space. */
  long area();

  /** Reserves words and returns their address. All must be filled before the next collection. */
  int allocate(int wordCount);

  /** Fills a word that was reserved since the last collection point, so needs no barrier. */
  void initialize(int address, long word);

  default long cons(long car, long cdr) {
    int address = allocate(Words.PAIR_WORDS);
    initialize(address, car);
    initialize(address + 1, cdr);
    return Words.consPointer(area(), address);
  }
}
