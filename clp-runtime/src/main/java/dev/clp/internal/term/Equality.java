package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;

/**
 * Structural equality and order. Trees are compared directly. Once the walk meets a cell twice, it
 * starts assuming each pair it has seen to be equal (Hopcroft and Karp's union-find), which ends on
 * cycles and takes shared parts once.
 */
public final class Equality {
  private Equality() {}

  public static boolean holds(Equivalence test, long first, long second, Memory memory) {
    if (first == second) {
      return true;
    }
    if (!Words.arePointers(first, second) || test == Equivalence.EQ) {
      return false;
    }
    return test.equals(Equivalence.EQL)
        ? eql(first, second, memory)
        : walk(first, second, false, memory) == 0;
  }

  public static boolean eql(long first, long second, Memory memory) {
    return first == second
        || (Words.isByteBlock(first)
            && !Strings.isString(first, memory)
            && equalAtoms(first, second, memory));
  }

  public static boolean equal(long first, long second, Memory memory) {
    return first == second
        || (Words.arePointers(first, second) && walk(first, second, false, memory) == 0);
  }

  /** Orders two terms by the first place, from left to right, where they differ. */
  public static int compare(long first, long second, Memory memory) {
    return Words.areIntegers(first, second)
        ? Long.compare(first, second)
        : walk(first, second, true, memory);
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

  /** Returns 0 for equal terms. For others it returns their order, if that is asked for. */
  @OutOfLine
  private static int walk(long first, long second, boolean orders, Memory memory) {
    LongStack pending = memory.scratch().pending;
    pending.clear();
    LongMap assumed = null;
    long visitedParts = 0;
    long nextSample = SharingDetector.SAMPLE_PARTS;
    long left = first;
    long right = second;
    while (true) {
      boolean descends = haveParts(left, right, memory);
      if (descends) {
        visitedParts += Compounds.lastOffset(left, memory) + 1;
      } else if (left != right && !equalAtoms(left, right, memory)) {
        return orders ? Ordering.ofDifferent(left, right, memory) : 1;
      }
      if (descends && assumed == null && visitedParts >= nextSample) {
        boolean isFirst = nextSample == SharingDetector.SAMPLE_PARTS;
        assumed =
            SharingDetector.repeats(left, isFirst, memory.scratch().visited) ? new LongMap() : null;
        nextSample = visitedParts + SharingDetector.SAMPLE_PARTS;
      }
      if (descends && (assumed == null || assume(left, right, assumed))) {
        if (Words.isCons(left)) {
          long leftCar = memory.loadFromCons(left, 0);
          long rightCar = memory.loadFromCons(right, 0);
          left = memory.loadFromCons(left, 1);
          right = memory.loadFromCons(right, 1);
          if (leftCar != rightCar) {
            pushUnlessSame(left, right, pending);
            left = leftCar;
            right = rightCar;
          }
          continue;
        }
        pushElements(left, right, pending, memory);
      }
      if (pending.isEmpty()) {
        return 0;
      }
      right = pending.pop();
      left = pending.pop();
    }
  }

  private static void pushElements(long left, long right, LongStack pending, Memory memory) {
    for (int offset = Compounds.lastOffset(left, memory); offset > 0; offset--) {
      pushUnlessSame(memory.load(left, offset), memory.load(right, offset), pending);
    }
  }

  private static void pushUnlessSame(long left, long right, LongStack pending) {
    if (left != right) {
      pending.push(left);
      pending.push(right);
    }
  }

  /** Takes two compounds to be equal from now on, and returns whether that is new. */
  private static boolean assume(long left, long right, LongMap representatives) {
    long leftRoot = find(representatives, left);
    long rightRoot = find(representatives, right);
    if (leftRoot != rightRoot) {
      representatives.put(leftRoot, rightRoot);
    }
    return leftRoot != rightRoot;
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
    return Words.isByteBlock(first)
        && Words.isByteBlock(second)
        && equalBytes(first, second, memory);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean equalBytes(long first, long second, Memory memory) {
    long header = memory.load(first, 0);
    if (header != memory.load(second, 0)) {
      return false;
    }
    if (Words.isUncopyable(header)) {
      return Words.blockType(header) == Words.OBJECT_TYPE
          && memory.attachments().unwrap(first) == memory.attachments().unwrap(second);
    }
    for (int offset = Layout.blockWords(header) - 1; offset > 0; offset--) {
      if (memory.load(first, offset) != memory.load(second, offset)) {
        return false;
      }
    }
    return true;
  }
}
