package dev.clp.internal.heap;

import dev.clp.internal.heap.roots.FieldRoot;
import dev.clp.internal.word.Words;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Reads and updates one {@code @Term} field for the collectors, in any holder. */
final class FieldHandle {
  private final VarHandle value;
  private final VarHandle companion;
  private final boolean isStatic;

  // Racy, and harmless: a thread that misses the flag links the calls again.
  private boolean isLinked;

  /** The companion is the field beside it that holds its {@link FieldRoot}. */
  FieldHandle(VarHandle value, VarHandle companion, boolean isStatic) {
    this.value = value;
    this.companion = companion;
    this.isStatic = isStatic;
  }

  /** The JVM links a handle on first use, on a deep stack. That must not happen in a collection. */
  void ensureLinked(Object holder) {
    if (!isLinked) {
      replace(holder, Words.POISON, Words.POISON);
      long unusedValue = read(holder);
      FieldRoot unusedEntry = entryOf(holder);
      isLinked = true;
    }
  }

  boolean isStatic() {
    return isStatic;
  }

  long read(Object holder) {
    return isStatic ? (long) value.getOpaque() : (long) value.getOpaque(holder);
  }

  /** Another thread may have stored its own term since the read; that term then stays. */
  void replace(Object holder, long expected, long moved) {
    if (isStatic) {
      boolean unused = value.compareAndSet(expected, moved);
    } else {
      boolean unused = value.compareAndSet(holder, expected, moved);
    }
  }

  @Nullable FieldRoot entryOf(Object holder) {
    return isStatic ? (FieldRoot) companion.get() : (FieldRoot) companion.get(holder);
  }
}
