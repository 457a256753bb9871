package dev.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;

import java.util.NoSuchElementException;

/**
 * A place in a list that a Java object can keep between calls. Within one list function, a loop
 * over {@code cdr} is cheaper; for a {@code java.util.Iterator}, see {@link JavaValues#toList}.
 */
@ListFunction
public final class TermIterator {
  private @Term long rest;
  private int remaining;

  private TermIterator() {}

  /**
   * Returns an iterator over a list, or over the elements that a vector has now.
   *
   * @throws TermTypeException if the term is neither a vector nor a list that ends in nil
   */
  public static TermIterator over(@Term long sequence) {
    long list = Vectors.isVector(sequence) ? Vectors.toList(sequence) : sequence;
    TermIterator iterator = new TermIterator();
    iterator.remaining = Traversals.length("TermIterator.over", list);
    iterator.rest = list;
    return iterator;
  }

  /** Returns whether an element remains. */
  public boolean hasNext() {
    return remaining > 0 && isCons(rest);
  }

  /**
   * Returns the next element.
   *
   * @throws NoSuchElementException if none remains
   */
  public @Term long next() {
    if (!hasNext()) {
      throw new NoSuchElementException("The list has no more elements. Test with hasNext first.");
    }
    long element = car(rest);
    rest = cdr(rest);
    remaining--;
    return element;
  }
}
