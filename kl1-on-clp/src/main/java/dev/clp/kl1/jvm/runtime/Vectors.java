package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;

/**
 * The quick cases of the built-ins on vectors, for a machine without free lists. Compiled code asks
 * for an element's address, and calls the built-in itself if there is none.
 */
public final class Vectors {
  private static final int NO_ADDRESS = -1;

  private Vectors() {}

  /** The address of an element of a dynamic vector that is no version, or -1. */
  public static int find(Context context, long vector, long index) {
    if (!Words.isTermBlock(vector) || Words.isStatic(vector)) {
      return NO_ADDRESS;
    }
    long header = context.words[Words.address(vector)];
    return Terms.isVectorHeader(header) && index >= 0 && index < Words.blockLength(header)
        ? Store.elementSlot(vector, (int) index)
        : NO_ADDRESS;
  }

  /** As {@link #find}, if the vector may be changed in place. */
  public static int findOwned(Context context, long vector, long index) {
    return Words.isWhite(vector) ? find(context, vector, index) : NO_ADDRESS;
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
