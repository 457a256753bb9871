package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * Structural equality and order. Trees are compared directly. Once the walk meets a cell twice, it
 * starts assuming each pair it has seen to be equal (Hopcroft and Karp's union-find), which ends on
 * cycles and takes shared parts once.
 */
public final class Equality {
  private final Memory memory;
  private final LongStack pending = new LongStack();
  private final SharingDetector detector = new SharingDetector();
  private @Nullable LongMap representatives;

  // The pair being compared; after a walk that fails, the first that differs.
  private long left;
  private long right;

  private Equality(Memory memory) {
    this.memory = memory;
  }

  public static boolean holds(Equivalence test, long first, long second, Memory memory) {
    if (first == second) {
      return true;
    }
    if (test == Equivalence.EQ || !Words.isPointer(first) || !Words.isPointer(second)) {
      return false;
    }
    return test.equals(Equivalence.EQL) ? eql(first, second, memory) : equal(first, second, memory);
  }

  public static boolean eql(long first, long second, Memory memory) {
    return first == second
        || (Words.isByteBlock(first)
            && !Strings.isString(first, memory)
            && equalAtoms(first, second, memory));
  }

  public static boolean equal(long first, long second, Memory memory) {
    if (!haveParts(first, second, memory)) {
      return equalAtoms(first, second, memory);
    }
    return new Equality(memory).walk(first, second);
  }

  /** Orders two terms by the first place, from left to right, where they differ. */
  public static int compare(long first, long second, Memory memory) {
    if (!haveParts(first, second, memory)) {
      return equalAtoms(first, second, memory) ? 0 : Ordering.ofDifferent(first, second, memory);
    }
    Equality equality = new Equality(memory);
    return equality.walk(first, second)
        ? 0
        : Ordering.ofDifferent(equality.left, equality.right, memory);
  }

  private boolean walk(long first, long second) {
    pending.push(first);
    pending.push(second);
    while (!pending.isEmpty()) {
      right = pending.pop();
      left = pending.pop();
      if (!haveParts(left, right, memory)) {
        if (!equalAtoms(left, right, memory)) {
          return false;
        }
      } else if (!isAssumedEqual()) {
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
  public static boolean haveParts(long left, long right, Memory memory) {
    if (left == right || Words.isCons(left)) {
      return left != right && Words.isCons(right);
    }
    return Words.isTermBlock(right)
        && Compounds.isVector(left, memory)
        && memory.load(left, 0) == memory.load(right, 0);
  }

  private boolean isAssumedEqual() {
    if (representatives == null) {
      if (!detector.repeats(left, Compounds.lastOffset(left, memory) + 1)) {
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

  @SuppressWarnings("ReferenceEquality")
  private static boolean equalAtoms(long first, long second, Memory memory) {
    if (first == second) {
      return true;
    }
    if (!Words.isByteBlock(first) || !Words.isByteBlock(second)) {
      return false;
    }
    long header = memory.load(first, 0);
    if (header != memory.load(second, 0)) {
      return false;
    }
    if (Words.isUncopyable(header)) {
      return Words.blockType(header) == Words.OBJECT_TYPE
          && memory.semiStatic().unwrap(first) == memory.semiStatic().unwrap(second);
    }
    for (int offset = Layout.blockWords(header) - 1; offset > 0; offset--) {
      if (memory.load(first, offset) != memory.load(second, offset)) {
        return false;
      }
    }
    return true;
  }
}
