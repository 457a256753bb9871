package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.RawCells;

/**
 * The quick cases of the built-ins on vectors, for a machine without free lists. Compiled code asks
 * for an element's address, and calls the built-in itself if there is none.
 */
public final class Vectors {
  private Vectors() {}

  /** The address of an element, or -1. */
  public static int find(Context context, long vector, long index) {
    return RawCells.elementAddress(context.words, vector, index);
  }

  /** As {@link #find}, if the vector may be changed in place. */
  public static int findOwned(Context context, long vector, long index) {
    return Words.isWhite(vector) ? find(context, vector, index) : RawCells.NO_ADDRESS;
  }

  /** An element, in the colour it has through its vector. */
  public static long read(Context context, long vector, int address) {
    return Words.seenThrough(vector, context.words[address]);
  }

  /** An element that stays in its vector too. */
  public static long share(Context context, long vector, int address) {
    long element = context.words[address];
    if (Words.isPointer(element) && Words.isWhite(vector)) {
      context.words[address] = Words.black(element);
    }
    return Words.black(element);
  }

  /** Replaces an element, and returns the old one. */
  public static long exchange(Context context, long element, int address) {
    long old = context.words[address];
    context.flush();
    context.memory.storeAt(address, element);
    return old;
  }
}
