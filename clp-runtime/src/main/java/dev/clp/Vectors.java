package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/**
 * Vectors: terms with a fixed number of elements, reached by index. They come in the same kinds as
 * conses, except that a temporary one is dynamic, and follow the same rules on what they can hold.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Vectors {
  private Vectors() {}

  /** Returns a new vector of the arguments. */
  public static @Term long of(@Term long... elements) {
    throw notWoven("Vectors.of");
  }

  /** Returns a new vector of the given kind. */
  public static @Term long of(ConsKind kind, @Term long... elements) {
    throw notWoven("Vectors.of");
  }

  /** Returns a new vector in which every element is {@code fill}. The length is at most 2^30. */
  public static @Term long make(int length, @Term long fill) {
    throw notWoven("Vectors.make");
  }

  /** Returns a new vector of the given kind, in which every element is {@code fill}. */
  public static @Term long make(int length, @Term long fill, ConsKind kind) {
    throw notWoven("Vectors.make");
  }

  /** Returns whether the term is a vector. */
  public static boolean isVector(@Term long term) {
    throw notWoven("Vectors.isVector");
  }

  /** Returns the number of elements. */
  public static int length(@Term long vector) {
    throw notWoven("Vectors.length");
  }

  /** Returns the element at an index, counting from 0. */
  public static @Term long get(@Term long vector, int index) {
    throw notWoven("Vectors.get");
  }

  /** Changes the element at an index, as {@link Clp#setCar} changes a cons. */
  public static void set(@Term long vector, int index, @Term long value) {
    throw notWoven("Vectors.set");
  }

  /** Returns a new vector of the elements of a list. */
  public static @Term long fromList(@Term long list) {
    throw notWoven("Vectors.fromList");
  }

  /** Returns a new list of the elements. */
  public static @Term long toList(@Term long vector) {
    throw notWoven("Vectors.toList");
  }

  /** Returns a new vector of the given length, cut short or padded with {@code fill}. */
  public static @Term long copyOf(@Term long vector, int length, @Term long fill) {
    throw notWoven("Vectors.copyOf");
  }
}
