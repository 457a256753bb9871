package dev.clp.ops5.match;

/** The conflict-resolution strategies, each as a way to arrange an instantiation's time tags. */
public enum Strategy {
  /** All tags, newest first. */
  LEX(0),

  /** The tag of the first condition, then the others, newest first. */
  MEA(1);

  private final int leadingTags;

  Strategy(int leadingTags) {
    this.leadingTags = leadingTags;
  }

  /**
   * Turns tags in the order of their conditions into a key. Of two keys the greater fires first.
   */
  void arrange(long[] tags, int count, long[] key) {
    for (int index = 0; index < count; index++) {
      long tag = tags[index];
      int place = index;
      for (; place > leadingTags && key[place - 1] < tag; place--) {
        key[place] = key[place - 1];
      }
      key[place] = tag;
    }
  }
}
