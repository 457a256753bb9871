package dev.clp.internal.heap.roots;

import dev.clp.internal.word.Words;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * One place in a Java object, as a root of one heap. It keeps neither the holder nor the heap
 * alive.
 *
 * <p>A holder can come back from the dead through a finalizer, after the heap has let its term go.
 * The root is then <em>lost</em>, which whoever reads the place must check.
 */
public abstract class FieldRoot extends WeakReference<Object> {
  static final int UNLISTED = -1;

  private static final int LOST = 0;

  /** Held so that the heap's number is not used again while the place may point into it. */
  @SuppressWarnings("unused")
  private final Object claim;

  private int heapId;

  // Its place and stamp in the FieldRoots. These and the rest belong to the heap's thread.
  int index = UNLISTED;
  int stamp;

  /** The semi-static term last stored, or 0 if it is not among the {@link SemiStaticFields}. */
  long semiStaticTerm;

  @Nullable FieldRoot nextRoot;

  /** A subclass that watches its holder in another way passes none. */
  protected FieldRoot(@Nullable Object holder, int heapId, Object claim) {
    super(holder);
    this.heapId = heapId;
    this.claim = claim;
  }

  /** The number of the heap, or one that no heap has if the root is lost. */
  public final int heapId() {
    return heapId;
  }

  public final boolean isLost() {
    return heapId == LOST;
  }

  public final int index() {
    return index;
  }

  public final int stamp() {
    return stamp;
  }

  /** What the place holds now. If the holder is dead, that is what {@link #lose} returns. */
  public abstract long value();

  /** Updates the place after a collection, unless it has been given another term meanwhile. */
  protected abstract void replace(long expected, long moved);

  /** When heaps take turns at one place, each turn makes a new root; only the last is needed. */
  protected abstract boolean isSuperseded();

  /** Whether the holder is an ordinary object, of whose death only Java's collector can tell. */
  protected abstract boolean isMortal();

  protected final long lose() {
    heapId = LOST;
    return Words.NIL;
  }
}
