package dev.clp.internal.heap.core;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Forwarding;
import java.util.Arrays;

/**
 * All of a heap's roots but the running function's locals, as every collector sees them. Each
 * method applies that of {@link RootSource} to all the sources, in the order they were added.
 */
public final class RootSet {
  private RootSource[] sources = {};

  /** What the sources took, each in its own stack so that no root is copied twice. */
  private LongStack[] taken = {};

  /** The first source whose snapshot has not been read to its end. */
  private int unreadSource;

  public <S extends RootSource> S add(S source) {
    int index = sources.length;
    sources = Arrays.copyOf(sources, index + 1);
    taken = Arrays.copyOf(taken, index + 1);
    sources[index] = source;
    taken[index] = source.taken;
    return source;
  }

  public boolean mayPointAbove(int base) {
    for (RootSource source : sources) {
      if (source.mayPointAbove(base)) {
        return true;
      }
    }
    return false;
  }

  /** The roots of the region from the base up, to be read only, and only until the next call. */
  public LongStack[] take(int base) {
    for (RootSource source : sources) {
      source.taken.clear();
      source.take(base);
    }
    return taken;
  }

  /** As {@link #take}, in one new stack that the caller may add to. */
  public LongStack takeCopy(int base) {
    LongStack all = new LongStack();
    for (LongStack roots : take(base)) {
      for (int index = 0; index < roots.size(); index++) {
        all.push(roots.get(index));
      }
    }
    return all;
  }

  public void beforeMoving(int base) {
    for (RootSource source : sources) {
      source.beforeMoving(base);
    }
  }

  public void forward(int base, int keepBelow, Forwarding forwarding) {
    for (RootSource source : sources) {
      source.forward(base, keepBelow, forwarding);
    }
  }

  public void startSnapshot(boolean atOnce) {
    unreadSource = 0;
    for (RootSource source : sources) {
      source.startSnapshot(atOnce);
    }
  }

  public int readSnapshot() {
    for (; unreadSource < sources.length; unreadSource++) {
      int workCells = sources[unreadSource].readSnapshot();
      if (workCells > 0) {
        return workCells;
      }
    }
    return 0;
  }

  public void clear() {
    for (RootSource source : sources) {
      source.clear();
    }
  }
}
