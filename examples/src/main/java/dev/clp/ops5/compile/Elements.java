package dev.clp.ops5.compile;

import static dev.clp.Clp.longValue;

import dev.clp.ConsKind;
import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.syntax.Atoms;

/**
 * A working-memory element is a semi-static vector of its time tag and then its fields, so that
 * field <i>n</i> is at index <i>n</i>. Removing it negates the tag; nothing else ever changes, and
 * whatever still points to it finds out when it next looks.
 */
@ListFunction
public final class Elements {
  public static final int TAG = 0;
  public static final int CLASS = 1;

  private Elements() {}

  /** Returns an element that is not in working memory yet, with all its fields unset. */
  public static @Term long blank(int size) {
    return Vectors.make(size + 1, Atoms.UNSET, ConsKind.SEMI_STATIC);
  }

  /** Returns a new element with the fields of another, and room for at least {@code size}. */
  public static @Term long copyOf(@Term long element, int size) {
    int oldSize = size(element);
    long result = blank(Math.max(size, oldSize));
    for (int field = CLASS; field <= oldSize; field++) {
      Vectors.set(result, field, Vectors.get(element, field));
    }
    return result;
  }

  public static int size(@Term long element) {
    return Vectors.length(element) - 1;
  }

  public static @Term long field(@Term long element, int field) {
    return field < Vectors.length(element) ? Vectors.get(element, field) : Atoms.UNSET;
  }

  public static long tag(@Term long element) {
    return Math.abs(longValue(Vectors.get(element, TAG)));
  }

  public static boolean isRemoved(@Term long element) {
    return longValue(Vectors.get(element, TAG)) < 0;
  }
}
