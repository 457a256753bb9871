package dev.clp.internal.heap.core;

import dev.clp.ConsKind;

/** A heap's cells of one kind, with the figures of the clp paper's table 4. */
public interface Area extends Space {
  ConsKind kind();

  /** All the words that it has ever handed out. */
  long allocatedWords();

  /** The words in use now, with the garbage that has yet to be found. */
  long liveWords();

  /** The words that it has taken from Java. */
  long reservedWords();
}
