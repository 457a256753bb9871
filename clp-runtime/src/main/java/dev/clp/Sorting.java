package dev.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isNil;

import dev.clp.internal.ops.Template;

/**
 * Stable sorting and merging: elements of which neither comes before the other keep their order.
 * The arguments are left as they are; see also {@link InPlace#sort}.
 */
public final class Sorting {
  private Sorting() {}

  /** Returns a new list of the elements in the standard order of {@link Terms#compare}. */
  @ListFunction
  public static @Term long sort(@Term long list) {
    return sort(list, (first, second) -> Terms.compare(first, second) < 0);
  }

  /**
   * Returns a new sorted list, after O(n log n) tests.
   *
   * @param before whether its first argument must come before its second, as {@code Clp::lessThan}
   */
  @ListFunction
  @Template
  public static @Term long sort(@Term long list, @NoEscape TermBiPredicate before) {
    Traversals.length("Sorting.sort", list);
    long elements = Vectors.fromList(list);
    return Traversals.arrange(elements, sortedIndices(elements, before));
  }

  /** Returns a new list sorted by a key, which is computed once for each element. */
  @ListFunction
  public static @Term long sortBy(
      @Term long list, @NoEscape TermFunction key, @NoEscape TermBiPredicate before) {
    Traversals.length("Sorting.sortBy", list);
    long elements = Vectors.fromList(list);
    return Traversals.arrange(
        elements, sortedIndices(Vectors.fromList(Lists.map(list, key)), before));
  }

  /** Merges two sorted lists, the first winning ties. The result may share a tail with either. */
  @ListFunction
  @Template
  public static @Term long merge(
      @Term long first, @Term long second, @NoEscape TermBiPredicate before) {
    Traversals.length("Sorting.merge", first);
    Traversals.length("Sorting.merge", second);
    return mergeLists(first, second, before);
  }

  @ListFunction(tailRecursive = true)
  @Template
  private static @Term long mergeLists(
      @Term long first, @Term long second, @NoEscape TermBiPredicate before) {
    if (isNil(first) || isNil(second)) {
      return isNil(first) ? second : first;
    }
    if (before.test(car(second), car(first))) {
      return cons(car(second), mergeLists(first, cdr(second), before));
    }
    return cons(car(first), mergeLists(cdr(first), second, before));
  }

  /** A bottom-up merge sort. It moves indices and not terms, so it needs no write barrier. */
  @ListFunction
  @Template
  private static int[] sortedIndices(@Term long keys, @NoEscape TermBiPredicate before) {
    int length = Vectors.length(keys);
    int[] runs = new int[length];
    int[] merged = new int[length];
    for (int index = 0; index < length; index++) {
      runs[index] = index;
    }
    for (int width = 1; width < length; width *= 2) {
      for (int start = 0; start < length; start += 2 * width) {
        mergeRuns(keys, runs, merged, start, width, before);
      }
      int[] spare = runs;
      runs = merged;
      merged = spare;
    }
    return runs;
  }

  @ListFunction
  @Template
  private static void mergeRuns(
      @Term long keys,
      int[] runs,
      int[] merged,
      int start,
      int width,
      @NoEscape TermBiPredicate before) {
    int middle = Math.min(start + width, runs.length);
    int end = middle + Math.min(width, runs.length - middle);
    int left = start;
    int right = middle;
    for (int out = start; out < end; out++) {
      boolean takeRight =
          left == middle
              || (right < end
                  && before.test(Vectors.get(keys, runs[right]), Vectors.get(keys, runs[left])));
      merged[out] = takeRight ? runs[right++] : runs[left++];
    }
  }
}
