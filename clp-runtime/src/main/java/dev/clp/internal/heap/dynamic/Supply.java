package dev.clp.internal.heap.dynamic;

/** Where an area gets more words: from a longer array, or from the pages of a shared one. */
public interface Supply {
  /** Makes room for so many words above the area's top, which may move. Moves no cell. */
  void makeRoom(int wordCount);

  /** The words in use in the whole array. */
  int wordsInUse();
}
