package dev.clp.internal.heap.semistatic;

import static dev.clp.internal.heap.semistatic.CellChunks.CHUNK_CELLS;
import static dev.clp.internal.heap.semistatic.CellChunks.GROUP_CELLS;

import dev.clp.internal.heap.policy.SemiStaticSizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Java objects that semi-static cells stand for, in an array beside each chunk that has any.
 *
 * <p>Invariant: a chunk's dead objects are let go before any of its cells is used again. So a live
 * cell has an object only if it was made with one.
 */
final class CellObjects {
  private final CellChunks chunks;
  private @Nullable Object[] @Nullable [] byChunk = new Object[0][];

  /** For each chunk, the number of markings whose dead objects it has let go. */
  private long[] released = {};

  private long markings;

  CellObjects(CellChunks chunks) {
    this.chunks = chunks;
  }

  @Nullable Object get(int cell) {
    int chunk = cell >> SemiStaticSizer.CHUNK_SHIFT;
    @Nullable Object[] objects = chunk < byChunk.length ? byChunk[chunk] : null;
    return objects == null ? null : objects[cell & (CHUNK_CELLS - 1)];
  }

  void set(int cell, Object object) {
    int chunk = cell >> SemiStaticSizer.CHUNK_SHIFT;
    @Nullable Object[] objects = chunk < byChunk.length ? byChunk[chunk] : null;
    (objects == null ? add(chunk) : objects)[cell & (CHUNK_CELLS - 1)] = object;
  }

  /** One past the highest chunk that may have objects. */
  int end() {
    return byChunk.length;
  }

  void afterMarking() {
    markings++;
  }

  /**
   * Lets a chunk's dead objects go, and returns whether there was anything to do. An array with no
   * live object goes with them, since Java stores into a young array faster than into an old one.
   */
  boolean release(int chunk) {
    @Nullable Object[] objects = chunk < byChunk.length ? byChunk[chunk] : null;
    if (objects == null || released[chunk] == markings) {
      return false;
    }
    if (hasLiveObject(chunk, objects)) {
      for (int first = 0; first < CHUNK_CELLS; first += GROUP_CELLS) {
        for (long dead = deadCells(chunk, first); dead != 0; dead &= dead - 1) {
          objects[first + Long.numberOfTrailingZeros(dead)] = null;
        }
      }
    } else {
      byChunk[chunk] = null;
    }
    released[chunk] = markings;
    return true;
  }

  void clear() {
    byChunk = new Object[0][];
  }

  private boolean hasLiveObject(int chunk, @Nullable Object[] objects) {
    for (int first = 0; first < CHUNK_CELLS; first += GROUP_CELLS) {
      for (long live = ~deadCells(chunk, first); live != 0; live &= live - 1) {
        if (objects[first + Long.numberOfTrailingZeros(live)] != null) {
          return true;
        }
      }
    }
    return false;
  }

  private long deadCells(int chunk, int first) {
    return chunks.garbageFrom(chunk * CHUNK_CELLS + first, false);
  }

  private @Nullable Object[] add(int chunk) {
    if (chunk >= byChunk.length) {
      released = Arrays.copyOf(released, 2 * chunk + 1);
      byChunk = Arrays.copyOf(byChunk, released.length);
    }
    @Nullable Object[] objects = new Object[CHUNK_CELLS];
    released[chunk] = markings;
    byChunk[chunk] = objects;
    return objects;
  }
}
