package dev.clp.benchmarks.lists;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isNil;
import static java.util.Objects.requireNonNull;

import dev.clp.ListFunction;
import dev.clp.Term;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a list of random keys and leaves it as it was, so every merge makes new cells. Recursion
 * would overflow plain Java's stack, so there the merge is a loop that fills in the last tail.
 */
final class MergeSort {
  private static final class Link {
    final int key;
    @Nullable Link next;

    Link(int key, @Nullable Link next) {
      this.key = key;
      this.next = next;
    }
  }

  private MergeSort() {}

  @ListFunction
  static long onClp(int length) {
    long list = NIL;
    int key = Keys.FIRST;
    for (int made = 0; made < length; made++) {
      key = Keys.next(key);
      list = cons(key, list);
    }
    int checksum = 0;
    for (long rest = sort(list, length); !isNil(rest); rest = cdr(rest)) {
      checksum = Keys.mix(checksum, intValue(car(rest)));
    }
    return checksum;
  }

  static long onPlainJava(int length) {
    Link list = null;
    int key = Keys.FIRST;
    for (int made = 0; made < length; made++) {
      key = Keys.next(key);
      list = new Link(key, list);
    }
    int checksum = 0;
    for (Link rest = plainSort(requireNonNull(list), length); rest != null; rest = rest.next) {
      checksum = Keys.mix(checksum, rest.key);
    }
    return checksum;
  }

  /** The first {@code count} elements, sorted. */
  @ListFunction
  private static @Term long sort(@Term long list, int count) {
    if (count == 1) {
      return cons(car(list), NIL);
    }
    int half = count / 2;
    return merge(sort(list, half), sort(drop(list, half), count - half));
  }

  @ListFunction
  private static @Term long drop(@Term long list, int count) {
    return count == 0 ? list : drop(cdr(list), count - 1);
  }

  @ListFunction
  private static @Term long merge(@Term long first, @Term long second) {
    if (isNil(first)) {
      return second;
    }
    if (isNil(second)) {
      return first;
    }
    return intValue(car(first)) <= intValue(car(second))
        ? cons(car(first), merge(cdr(first), second))
        : cons(car(second), merge(first, cdr(second)));
  }

  private static Link plainSort(Link list, int count) {
    if (count == 1) {
      return new Link(list.key, null);
    }
    int half = count / 2;
    return plainMerge(plainSort(list, half), plainSort(plainDrop(list, half), count - half));
  }

  private static Link plainDrop(Link list, int count) {
    Link rest = list;
    for (int dropped = 0; dropped < count; dropped++) {
      rest = requireNonNull(rest.next);
    }
    return rest;
  }

  private static Link plainMerge(Link firstList, Link secondList) {
    Link beforeHead = new Link(0, null);
    Link last = beforeHead;
    Link first = firstList;
    Link second = secondList;
    while (first != null && second != null) {
      Link made;
      if (first.key <= second.key) {
        made = new Link(first.key, null);
        first = first.next;
      } else {
        made = new Link(second.key, null);
        second = second.next;
      }
      last.next = made;
      last = made;
    }
    last.next = first == null ? second : first;
    return requireNonNull(beforeHead.next);
  }
}
