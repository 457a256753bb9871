package dev.clp;

/**
 * A term in a Java object, for keeping it in collections, arrays, records and lambdas. The term
 * stays alive as long as the root does. Roots are compared by identity.
 */
@ListFunction
public final class Root {
  private @Term long term;

  private Root() {}

  /** Returns a new root that holds the term. */
  public static Root of(@Term long term) {
    Root root = new Root();
    root.term = term;
    return root;
  }

  /** Returns the term. Its cells can be used only on the heap that made them. */
  public @Term long get() {
    return term;
  }

  /** Replaces the term. */
  public void set(@Term long term) {
    this.term = term;
  }
}
