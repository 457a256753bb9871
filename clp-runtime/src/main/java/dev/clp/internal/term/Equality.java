package dev.clp.internal.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.util.RepeatDetector;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * Structural equality. Trees are compared directly. Once the walk meets a cell twice, it starts
 * assuming each pair it has seen to be equal (Hopcroft and Karp's union-find), which ends on cycles
 * and takes shared parts once.
 */
public final class Equality {
  private final Memory memory;
  private final LongStack pending = new LongStack();
  private final RepeatDetector detector = new RepeatDetector();
  private @Nullable LongMap representatives;

  private Equality(Memory memory) {
    this.memory = memory;
  }

  public static boolean equal(long first, long second, Memory memory) {
    if (!haveParts(first, second, memory)) {
      return equalAtoms(first, second, memory);
    }
    return new Equality(memory).compare(first, second);
  }

  private boolean compare(long first, long second) {
    pending.push(first);
    pending.push(second);
    while (!pending.isEmpty()) {
      long right = pending.pop();
      long left = pending.pop();
      if (!haveParts(left, right, memory)) {
        if (!equalAtoms(left, right, memory)) {
          return false;
        }
      } else if (!isAssumedEqual(left, right)) {
        int firstOffset = Compounds.firstOffset(left);
        for (int offset = Compounds.lastOffset(left, memory); offset >= firstOffset; offset--) {
          pending.push(memory.load(left, offset));
          pending.push(memory.load(right, offset));
        }
      }
    }
    return true;
  }

  /** Whether these are two conses, or two vectors of one length. */
  private static boolean haveParts(long left, long right, Memory memory) {
    if (left == right || Words.isCons(left)) {
      return left != right && Words.isCons(right);
    }
    return Words.isTermBlock(right)
        && Compounds.isVector(left, memory)
        && memory.load(left, 0) == memory.load(right, 0);
  }

  private boolean isAssumedEqual(long left, long right) {
    if (representatives == null) {
      if (!detector.repeats(left)) {
        return false;
      }
      representatives = new LongMap();
    }
    long leftRoot = find(representatives, left);
    long rightRoot = find(representatives, right);
    if (leftRoot == rightRoot) {
      return true;
    }
    representatives.put(leftRoot, rightRoot);
    return false;
  }

  private static long find(LongMap parents, long cell) {
    long current = cell;
    for (long parent = parents.get(current, current); parent != current; ) {
      long grandparent = parents.get(parent, parent);
      parents.put(current, grandparent);
      current = grandparent;
      parent = parents.get(current, current);
    }
    return current;
  }

  private static boolean equalAtoms(long first, long second, Memory memory) {
    if (first == second) {
      return true;
    }
    if (!Words.isByteBlock(first) || !Words.isByteBlock(second)) {
      return false;
    }
    if (Words.isUncopyable(memory.load(first, 0))) {
      return false;
    }
    // The headers come first, so blocks of different lengths part before either ends.
    int blockWords = Words.blockWords(memory.load(first, 0));
    for (int offset = 0; offset < blockWords; offset++) {
      if (memory.load(first, offset) != memory.load(second, offset)) {
        return false;
      }
    }
    return true;
  }
}
