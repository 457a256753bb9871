package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import dev.clp.internal.word.Words;

/** One word that is always a root, for the library's own semi-static state. It is nil at first. */
public final class LibraryRoot extends RootSource {
  private final IncrementalMarker marker;
  private long term = Words.NIL;

  LibraryRoot(IncrementalMarker marker) {
    this.marker = marker;
  }

  public long get() {
    return term;
  }

  /** Needs no barrier, since a cycle shades the old term as it starts. */
  public void set(long semiStaticTerm) {
    term = semiStaticTerm;
  }

  @Override
  protected void startSnapshot(boolean atOnce) {
    marker.shade(term);
  }
}
