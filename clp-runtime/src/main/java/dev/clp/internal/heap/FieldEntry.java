package dev.clp.internal.heap;

import dev.clp.internal.heap.roots.FieldHandle;
import dev.clp.internal.heap.roots.FieldRoot;

/** A {@link FieldRoot} under the name that compiled programs give to a field's companion. */
public final class FieldEntry extends FieldRoot {
  FieldEntry(Object holder, FieldHandle field, int heapId) {
    super(holder, field, heapId);
  }
}
