package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import org.jspecify.annotations.Nullable;

/** The {@code @Term} fields that hold semi-static terms, linked through their entries. */
public final class SemiStaticFields extends RootSource {
  /** Reading a field costs about as much as marking this many cells. */
  private static final int FIELD_WORK = 2;

  /** The newest fields are read as a cycle starts, so that it can free what they have lost. */
  private static final int READ_AT_ONCE = 128;

  private final IncrementalMarker marker;
  private @Nullable FieldRoot fields;
  private @Nullable FieldRoot unreadFields;
  private int newWeakHolders;
  private boolean atOnce;

  SemiStaticFields(IncrementalMarker marker) {
    this.marker = marker;
  }

  /**
   * The barrier for a semi-static term about to be stored in a field. The entry keeps a copy,
   * because the field can lose its value with no barrier: to a constant, to another thread, or by
   * its holder's death.
   */
  void beforeStore(FieldRoot entry, long term) {
    if (entry.semiStaticTerm == 0) {
      newWeakHolders += entry.isMortal() ? 1 : 0;
      link(entry);
    } else {
      marker.shade(entry.semiStaticTerm);
    }
    entry.semiStaticTerm = term;
  }

  /** The holders that have come since {@link #forgetNewHolders}, and may be dead by now. */
  public int newWeakHolders() {
    return newWeakHolders;
  }

  public void forgetNewHolders() {
    newWeakHolders = 0;
  }

  public boolean hasFields() {
    return fields != null || unreadFields != null;
  }

  @Override
  protected void startSnapshot(boolean atOnce) {
    unreadFields = fields;
    fields = null;
    this.atOnce = true;
    for (int left = READ_AT_ONCE; left > 0 && unreadFields != null; left--) {
      readSnapshot();
    }
    this.atOnce = atOnce;
  }

  @Override
  protected int readSnapshot() {
    FieldRoot entry = unreadFields;
    if (entry == null) {
      return 0;
    }
    unreadFields = entry.nextRoot;
    boolean stillHeld = entry.value() == entry.semiStaticTerm && !entry.isSuperseded();
    // A term that the field has lost may have gone to a local since the cycle started.
    if (stillHeld || !atOnce) {
      marker.shade(entry.semiStaticTerm);
    }
    if (stillHeld) {
      link(entry);
    } else {
      entry.nextRoot = null;
      entry.semiStaticTerm = 0;
    }
    return FIELD_WORK;
  }

  @Override
  protected void clear() {
    fields = null;
    unreadFields = null;
  }

  private void link(FieldRoot entry) {
    entry.nextRoot = fields;
    fields = entry;
  }
}
