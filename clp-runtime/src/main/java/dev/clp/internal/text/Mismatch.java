package dev.clp.internal.text;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Compounds;
import dev.clp.internal.term.Equality;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words for how two terms differ: both of them, and the first place from the left. */
@RawWords
public final class Mismatch {
  private static final int MAX_TERM_CHARS = 2000;
  private static final int MAX_PART_CHARS = 200;
  private static final int MAX_STEPS = 20;

  /**
   * A part of each term, at the same place.
   *
   * @param index its index in the list or vector around it
   * @param isTail whether it is the rest of that list from the index on, and not an element
   */
  private record Place(
      long expected, long actual, @Nullable Place around, int index, boolean isTail) {}

  private record Pair(long expected, long actual) {}

  private Mismatch() {}

  /** The terms must not be equal. */
  public static String describe(long expected, long actual, Memory memory) {
    Place place = firstDifference(expected, actual, memory);
    String both =
        "The terms differ.\nexpected: "
            + Printer.start(expected, MAX_TERM_CHARS, memory)
            + "\n but was: "
            + Printer.start(actual, MAX_TERM_CHARS, memory);
    if (place.around() == null) {
      return both;
    }
    return both
        + "\nThe first difference is in "
        + nameOf(place)
        + ":\nexpected: "
        + Printer.start(place.expected(), MAX_PART_CHARS, memory)
        + "\n but was: "
        + Printer.start(place.actual(), MAX_PART_CHARS, memory);
  }

  private static Place firstDifference(long expected, long actual, Memory memory) {
    Set<Pair> seen = new HashSet<>();
    Deque<Place> pending = new ArrayDeque<>();
    pending.push(new Place(expected, actual, null, 0, false));
    while (true) {
      Place place = pending.pop();
      if (!Equality.haveParts(place.expected(), place.actual(), memory)) {
        if (!Equality.equal(place.expected(), place.actual(), memory)) {
          return place;
        }
      } else if (seen.add(new Pair(place.expected(), place.actual()))) {
        pushParts(place, pending, memory);
      }
    }
  }

  private static void pushParts(Place whole, Deque<Place> pending, Memory memory) {
    Place around = whole.isTail() ? whole.around() : whole;
    int first = Compounds.firstOffset(whole.expected());
    boolean isList = Words.isCons(whole.expected());
    for (int offset = Compounds.lastOffset(whole.expected(), memory); offset >= first; offset--) {
      int index = (whole.isTail() ? whole.index() : 0) + offset - first;
      long expected = memory.load(whole.expected(), offset);
      long actual = memory.load(whole.actual(), offset);
      boolean isTail = isList && offset == 1;
      // A vector at the end of a dotted list has indices of its own.
      pending.push(
          isList
              ? new Place(expected, actual, around, index, isTail)
              : new Place(expected, actual, whole, offset - first, false));
    }
  }

  /** From the inside out, as in "element 0 of element 2", counting as {@code Lists.nth} does. */
  private static String nameOf(Place innermost) {
    List<String> steps = new ArrayList<>();
    for (Place place = innermost; place.around() != null; place = place.around()) {
      steps.add((place.isTail() ? "the tail at index " : "element ") + place.index());
    }
    if (steps.size() > MAX_STEPS) {
      List<String> middle = steps.subList(MAX_STEPS / 2, steps.size() - MAX_STEPS / 2);
      String omission = "(" + middle.size() + " more levels)";
      middle.clear();
      middle.add(omission);
    }
    return String.join(" of ", steps);
  }
}
