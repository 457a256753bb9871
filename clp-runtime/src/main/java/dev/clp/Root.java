package dev.clp;

import dev.clp.internal.heap.RootEntry;
import dev.clp.internal.text.Inspection;
import dev.clp.internal.word.RawWords;
import org.jspecify.annotations.Nullable;

/**
 * A term in a Java object, for keeping it in collections, arrays, records and lambdas. The term
 * stays alive as long as the root does. Roots are compared by identity.
 */
@RawWords
public final class Root {
  /** Holds the term, from the first time that it is one of a heap's cells. */
  private @Nullable RootEntry entry;

  /** The term while there is no entry. */
  private long constant;

  private Root() {}

  /** Returns a new root that holds the term. */
  @ListFunction
  public static Root of(@Term long term) {
    Root root = new Root();
    root.set(term);
    return root;
  }

  /** Returns the term. Its cells can be used only on the heap that made them. */
  @ListFunction
  public @Term long get() {
    RootEntry held = entry;
    return held == null ? constant : RootEntries.term(held);
  }

  /** Replaces the term. */
  @ListFunction
  public void set(@Term long term) {
    RootEntry held = RootEntries.store(this, entry, term);
    if (held == null) {
      constant = term;
    }
    entry = held;
  }

  /**
   * Returns about the first 60 characters of the term's printed form. Any thread may call it, and
   * it makes no cell. If the term's heap has closed, the text says so instead.
   */
  @Override
  public String toString() {
    return Inspection.brief(this::word);
  }

  private long word() {
    RootEntry held = entry;
    return held == null ? constant : held.term();
  }
}
