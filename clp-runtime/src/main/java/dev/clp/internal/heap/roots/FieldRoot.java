package dev.clp.internal.heap.roots;

import dev.clp.internal.word.Words;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * One field of one holder as a root of one heap. It refers to the holder weakly and to the heap by
 * number, so neither keeps the other alive.
 */
public abstract class FieldRoot extends WeakReference<Object> {
  static final int UNLISTED = -1;

  final FieldHandle field;
  private final int heapId;

  // Its place and stamp in the FieldRoots. These and the rest belong to the heap's thread.
  int index = UNLISTED;
  int stamp;

  /** The semi-static term last stored, or 0 if it is not among the {@link SemiStaticFields}. */
  long semiStaticTerm;

  @Nullable FieldRoot nextRoot;

  protected FieldRoot(Object holder, FieldHandle field, int heapId) {
    super(holder);
    this.field = field;
    this.heapId = heapId;
  }

  public final int heapId() {
    return heapId;
  }

  public final int index() {
    return index;
  }

  public final int stamp() {
    return stamp;
  }

  /** What the field holds now, or nil if its holder is dead. */
  public final long value() {
    Object holder = get();
    return holder == null ? Words.NIL : field.read(holder);
  }

  /** When heaps take turns at one field, each turn makes a new entry; only the last is needed. */
  final boolean isSuperseded() {
    Object holder = get();
    FieldRoot latest = holder == null ? null : field.entryOf(holder);
    return latest != null && !latest.equals(this) && latest.heapId == heapId;
  }
}
