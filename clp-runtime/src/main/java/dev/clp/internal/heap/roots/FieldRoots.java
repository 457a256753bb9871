package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.word.Forwarding;
import dev.clp.internal.word.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Term} fields that point into the dynamic area, in the order of their last store.
 *
 * <p>The paper scans its whole table at every collection. Here a store moves the field to the top
 * and stamps it, as {@link RememberedSet} does for cells and with the same invariant, so a
 * collection costs only the fields that its scope touched. A moved entry leaves a null behind.
 */
public final class FieldRoots extends RootSource {
  private final DynamicArea area;
  private @Nullable FieldRoot[] entries = new FieldRoot[0];
  private int size;

  /** The first entry that the running collection took. */
  private int firstTaken;

  private boolean tookWeakRoot;

  FieldRoots(DynamicArea area) {
    this.area = area;
  }

  /** The barrier, for a dynamic pointer about to be stored in the entry's field. */
  void beforeStore(FieldRoot entry) {
    int stamp = area.top();
    if (entry.index == FieldRoot.UNLISTED || entry.index != size - 1) {
      if (size == entries.length) {
        makeRoom();
      }
      if (entry.index != FieldRoot.UNLISTED) {
        entries[entry.index] = null;
      }
      entries[size] = entry;
      entry.index = size++;
    }
    entry.stamp = stamp;
  }

  @Override
  protected boolean mayPointAbove(int base) {
    FieldRoot last = size == 0 ? null : entries[size - 1];
    return last != null && last.stamp > base;
  }

  @Override
  protected void take(int base) {
    firstTaken = size;
    while (firstTaken > 0) {
      FieldRoot entry = entries[firstTaken - 1];
      if (entry != null && entry.stamp <= base) {
        break;
      }
      firstTaken--;
    }
    tookWeakRoot = false;
    for (int index = firstTaken; index < size; index++) {
      FieldRoot entry = entries[index];
      taken.push(entry == null ? Words.NIL : entry.value());
      tookWeakRoot |= entry != null && entry.isMortal();
    }
  }

  /** Whether the last collection may have kept cells for a holder that Java has yet to free. */
  public boolean tookWeakRoot() {
    return tookWeakRoot;
  }

  /** Forwards the fields taken, and drops those that no longer point into the area. */
  @Override
  protected void forward(int base, int keepBelow, Forwarding forwarding) {
    int end = size;
    size = firstTaken;
    for (int index = firstTaken; index < end; index++) {
      FieldRoot entry = entries[index];
      if (entry == null) {
        continue;
      }
      long value = taken.get(index - firstTaken);
      if (!Words.pointsInto(value, area.area())) {
        unlist(entry);
        continue;
      }
      long moved = forwarding.forward(value);
      if (moved != value) {
        entry.replace(value, moved);
      }
      entry.stamp = area.top();
      keep(entry);
    }
    Arrays.fill(entries, size, end, null);
  }

  public int size() {
    return size;
  }

  public @Nullable FieldRoot entry(int index) {
    return entries[index];
  }

  @Override
  protected void clear() {
    entries = new FieldRoot[0];
    size = 0;
  }

  /** Squeezes out the entries that root nothing, and leaves room for as many as remain. */
  private void makeRoom() {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    int end = size;
    size = 0;
    for (int index = 0; index < end; index++) {
      FieldRoot entry = entries[index];
      if (entry == null) {
        continue;
      }
      if (Words.pointsInto(entry.value(), area.area()) && !entry.isSuperseded()) {
        keep(entry);
      } else {
        unlist(entry);
      }
    }
    Arrays.fill(entries, size, end, null);
    entries = Arrays.copyOf(entries, Math.max(64, 2 * size));
  }

  private void keep(FieldRoot entry) {
    if (entry.index != size) {
      entries[size] = entry;
      entry.index = size;
    }
    size++;
  }

  private static void unlist(FieldRoot entry) {
    entry.index = FieldRoot.UNLISTED;
    entry.stamp = 0;
  }
}
