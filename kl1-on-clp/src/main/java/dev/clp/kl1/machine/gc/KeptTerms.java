package dev.clp.kl1.machine.gc;

import dev.clp.internal.word.Words;
import java.util.Arrays;

/** A list of black terms that outlast collections, but hide no goal from {@link LostGoals}. */
public final class KeptTerms {
  private static final int MIN_CAPACITY = 8;

  private long[] terms = {};
  private int size;

  KeptTerms() {}

  public int size() {
    return size;
  }

  public long get(int index) {
    return terms[index];
  }

  public void add(long term) {
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, Math.max(MIN_CAPACITY, 2 * size));
    }
    terms[size++] = Words.black(term);
  }

  /** Removes a term, and puts the last in its place. */
  public void remove(int index) {
    terms[index] = terms[--size];
    terms[size] = 0;
  }

  public void clear() {
    terms = new long[0];
    size = 0;
  }

  /** The terms, followed by zeros. */
  long[] array() {
    return terms;
  }
}
