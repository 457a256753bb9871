package dev.clp.internal.heap;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * One field of one holder in one heap's root table. It refers to the holder weakly and to the heap
 * by number, so neither keeps the other alive.
 */
public final class FieldEntry extends WeakReference<Object> {
  static final int UNLISTED = -1;

  final TermField field;
  final int heapId;

  // Touched only by the thread that owns the heap.
  int index = UNLISTED;
  int stamp;

  /** The semi-static term last stored, or 0 if the entry is not among the snapshot roots. */
  long semiStaticTerm;

  @Nullable FieldEntry nextRoot;

  FieldEntry(Object holder, TermField field, int heapId) {
    super(holder);
    this.field = field;
    this.heapId = heapId;
  }
}
