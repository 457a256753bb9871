package dev.clp.internal.copy;

import dev.clp.internal.word.Layout;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** Checks that a new area holds the same graph as an old one, each object once, and no other. */
@RawWords
final class Isomorphism {
  private final long[] before;
  private final long[] after;
  private final int[] newAddresses;
  private final BitSet reached = new BitSet();
  private final Deque<Integer> unvisited = new ArrayDeque<>();
  private long liveWords;

  private Isomorphism(long[] before, long[] after) {
    this.before = before;
    this.after = after;
    this.newAddresses = new int[before.length];
    Arrays.fill(newAddresses, -1);
  }

  /** Returns the words of the live objects. */
  static long check(long[] before, long[] oldRoots, long[] after, long[] newRoots, int top) {
    Isomorphism check = new Isomorphism(before, after);
    for (int index = 0; index < oldRoots.length; index++) {
      check.match(oldRoots[index], newRoots[index]);
    }
    while (!check.unvisited.isEmpty()) {
      check.visit(check.unvisited.pop());
    }
    check.walk(top);
    return check.liveWords;
  }

  private void match(long oldWord, long newWord) {
    if (!Words.pointsInto(oldWord, RandomGraph.AREA)) {
      require(oldWord == newWord, "an atom changed");
      return;
    }
    require(Words.prefix(oldWord) == Words.prefix(newWord), "a shape or colour changed");
    int address = Words.address(oldWord);
    if (newAddresses[address] < 0) {
      require(!reached.get(Words.address(newWord)), "two objects became one");
      reached.set(Words.address(newWord));
      newAddresses[address] = Words.address(newWord);
      unvisited.push(address);
    }
    require(newAddresses[address] == Words.address(newWord), "an object was copied twice");
  }

  private void visit(int address) {
    int wordCount = objectWords(before[address]);
    liveWords += wordCount;
    for (int offset = 0; offset < wordCount; offset++) {
      long oldWord = before[address + offset];
      long newWord = after[newAddresses[address] + offset];
      if (Words.isByteHeader(before[address])) {
        require(oldWord == newWord, "bytes changed");
      } else {
        match(oldWord, newWord);
      }
    }
  }

  private void walk(int top) {
    int address = 0;
    int found = 0;
    while (address < top) {
      long first = after[address];
      if (reached.get(address)) {
        found++;
      } else {
        boolean isFiller = Words.isByteHeader(first) && Words.blockType(first) == Words.FILLER_TYPE;
        require(isFiller || (first == Words.NIL && after[address + 1] == first), "garbage came");
      }
      address += objectWords(first);
    }
    require(address == top && found == reached.cardinality(), "the area cannot be walked");
  }

  private static int objectWords(long first) {
    boolean isBlock = Words.isTermHeader(first) || Words.isByteHeader(first);
    return isBlock ? Layout.blockWords(first) : Words.PAIR_WORDS;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
