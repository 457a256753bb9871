package dev.clp.internal.heap;

import dev.clp.internal.heap.roots.FieldRoot;

/** The root of one {@code @Term} field of one holder. Compiled programs name this class. */
public final class FieldEntry extends FieldRoot {
  final FieldHandle field;

  FieldEntry(Object holder, FieldHandle field, Memory memory) {
    super(holder, memory.heapId(), memory.claim);
    this.field = field;
  }

  @Override
  public long value() {
    Object holder = get();
    return holder == null ? lose() : field.read(holder);
  }

  @Override
  protected void replace(long expected, long moved) {
    Object holder = get();
    if (holder == null) {
      lose();
    } else {
      field.replace(holder, expected, moved);
    }
  }

  @Override
  protected boolean isSuperseded() {
    Object holder = get();
    FieldRoot latest = holder == null ? null : field.entryOf(holder);
    return latest != null && !latest.equals(this) && latest.heapId() == heapId();
  }

  @Override
  protected boolean isMortal() {
    return !field.isStatic();
  }
}
