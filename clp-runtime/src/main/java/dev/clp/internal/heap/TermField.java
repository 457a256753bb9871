package dev.clp.internal.heap;

import dev.clp.internal.word.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Term} field as the collectors reach it, and the barrier on it. Generated root tables
 * make one for each field; the weaver gives the field a companion that holds its {@link
 * FieldEntry}.
 *
 * <p>Compiled programs call the public members, so their signatures are fixed.
 */
public final class TermField {
  private static final String COMPANION_SUFFIX = "$root";

  private final VarHandle value;
  private final VarHandle companion;
  private final boolean isStatic;

  // Racy, and harmless: a thread that misses the flag links the calls again.
  private boolean linked;

  private TermField(MethodHandles.Lookup lookup, String className, String name, boolean isStatic) {
    this.isStatic = isStatic;
    String companionName = name + COMPANION_SUFFIX;
    try {
      Class<?> owner = Class.forName(className, false, lookup.lookupClass().getClassLoader());
      MethodHandles.Lookup inside = MethodHandles.privateLookupIn(owner, lookup);
      if (isStatic) {
        value = inside.findStaticVarHandle(owner, name, long.class);
        companion = inside.findStaticVarHandle(owner, companionName, FieldEntry.class);
      } else {
        value = inside.findVarHandle(owner, name, long.class);
        companion = inside.findVarHandle(owner, companionName, FieldEntry.class);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "The @Term field " + className + "." + name + " is missing or not woven; rebuild it.", e);
    }
  }

  /** Finds a static field of a class in the module of {@code lookup}. */
  public static TermField ofStatic(MethodHandles.Lookup lookup, String className, String name) {
    return new TermField(lookup, className, name, true);
  }

  /** Finds an instance field of a class in the module of {@code lookup}. */
  public static TermField ofInstance(MethodHandles.Lookup lookup, String className, String name) {
    return new TermField(lookup, className, name, false);
  }

  /** The barrier's fast path: whether a store can go ahead without {@link #register}. */
  public static boolean isCovered(@Nullable FieldEntry entry, long term, Memory memory) {
    if (!Words.pointsInto(term, memory.area())) {
      memory.requireUsable(term);
      return !Words.pointsInto(term, memory.semiStatic.area());
    }
    return entry != null
        && entry.heapId == memory.id()
        && entry.stamp > Math.min(Words.address(term), memory.base());
  }

  /**
   * Makes the field a root for the term, just before that is stored, and returns what its companion
   * must now hold. Does not collect.
   *
   * @param holder the field's object, or null for a static field
   */
  public FieldEntry register(
      @Nullable Object holder, @Nullable FieldEntry entry, long term, Memory memory) {
    Object referent = holder == null ? this : holder;
    if (!linked) {
      link(referent);
    }
    if (entry == null || entry.heapId != memory.id() || !entry.refersTo(referent)) {
      entry = new FieldEntry(referent, this, memory.id());
    }
    if (Words.pointsInto(term, memory.area())) {
      memory.rootTable.moveToTop(entry);
    } else {
      memory.semiStatic.marker.roots.beforeFieldStore(entry, term);
    }
    return entry;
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

  @Nullable FieldEntry entryOf(Object holder) {
    return isStatic ? (FieldEntry) companion.get() : (FieldEntry) companion.get(holder);
  }

  /** The JVM links a handle on first use, on a deep stack. That must not happen in a collection. */
  private void link(Object holder) {
    replace(holder, Words.POISON, Words.POISON);
    long unusedValue = read(holder);
    FieldEntry unusedEntry = entryOf(holder);
    linked = true;
  }
}
