package dev.clp.internal.text;

import dev.clp.internal.heap.core.Space;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/**
 * The vectors of a form that is being read. A vector cannot be made until its length is known, so
 * the reader refers to it by a marker, and the places that hold one are patched at the end.
 */
final class PendingVectors {
  private static final int MARKER = 1;

  private final Space space;

  /** By number: where the elements start while the vector is open, and then the vector. */
  private final LongStack vectors = new LongStack();

  /** The elements of all open vectors, the innermost's last. */
  private final LongStack elements = new LongStack();

  /** Triples of a holder, an offset in it, and the marker of the vector that belongs there. */
  private final LongStack patches = new LongStack();

  PendingVectors(Space space) {
    this.space = space;
  }

  static boolean isMarker(long word) {
    return Words.isMarker(word, MARKER);
  }

  long reserve() {
    vectors.push(0);
    return Words.marker(MARKER, vectors.size() - 1);
  }

  /** Makes a reserved vector the innermost, after it has taken its own place in an outer one. */
  void open(long marker) {
    vectors.set(Words.markerPayload(marker), elements.size());
  }

  /** The offset that the next element of the innermost open vector will have. */
  int nextOffset(long marker) {
    return 1 + elements.size() - (int) vectors.get(Words.markerPayload(marker));
  }

  /** Adds to the innermost open vector. */
  void add(long element) {
    elements.push(element);
  }

  void close(long marker) {
    int length = nextOffset(marker) - 1;
    long vector = space.block(Words.termHeader(Words.VECTOR_TYPE, length));
    for (int offset = length; offset > 0; offset--) {
      space.initialize(vector, offset, elements.pop());
    }
    vectors.set(Words.markerPayload(marker), vector);
  }

  void patchLater(long holder, int offset, long marker) {
    patches.push(holder);
    patches.push(offset);
    patches.push(marker);
  }

  /** Once all vectors are closed: patches their places, and returns the form as a term. */
  long finish(long form) {
    while (!patches.isEmpty()) {
      long vector = resolve(patches.pop());
      int offset = (int) patches.pop();
      space.initialize(resolve(patches.pop()), offset, vector);
    }
    return resolve(form);
  }

  private long resolve(long word) {
    return isMarker(word) ? vectors.get(Words.markerPayload(word)) : word;
  }
}
