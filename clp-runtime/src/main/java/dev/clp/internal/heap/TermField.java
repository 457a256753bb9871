package dev.clp.internal.heap;

import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Since;
import dev.clp.internal.word.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The barrier on a {@code @Term} field. Generated root tables make one for each field; the weaver
 * gives the field a companion that holds its {@link FieldEntry}.
 *
 * <p>Compiled programs call the public members, so their signatures are fixed.
 */
public final class TermField {
  private static final String COMPANION_SUFFIX = "$root";

  private final FieldHandle handle;

  private TermField(MethodHandles.Lookup lookup, String className, String name, boolean isStatic) {
    String companionName = name + COMPANION_SUFFIX;
    try {
      Class<?> owner = Class.forName(className, false, lookup.lookupClass().getClassLoader());
      MethodHandles.Lookup inside = MethodHandles.privateLookupIn(owner, lookup);
      handle =
          new FieldHandle(
              find(inside, name, long.class, isStatic),
              find(inside, companionName, FieldEntry.class, isStatic),
              isStatic);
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
    return memory.isCovered(entry, term);
  }

  /**
   * Makes the field a root for the term, just before that is stored, and returns what its companion
   * must now hold. Does not collect.
   *
   * @param holder the field's object, or null for a static field
   */
  @OutOfLine
  public FieldEntry register(
      @Nullable Object holder, @Nullable FieldEntry entry, long term, Memory memory) {
    Object referent = holder == null ? this : holder;
    handle.ensureLinked(referent);
    if (entry == null || entry.heapId() != memory.heapId() || !entry.refersTo(referent)) {
      entry = new FieldEntry(referent, handle, memory);
    }
    memory.roots().beforeStore(entry, term);
    return entry;
  }

  /**
   * The barrier before an instance field is read. See {@link
   * dev.clp.internal.heap.roots.FieldRoot}.
   */
  @Since(2)
  public static void requireKept(@Nullable FieldEntry entry, long term) {
    if (entry != null && entry.isLost() && Words.isInHeap(term)) {
      throw lost();
    }
  }

  private static IllegalStateException lost() {
    return new IllegalStateException(
        "This @Term field's cells have been freed. Its object had become unreachable, and a finalizer has brought it back. Keep such a term in a Root, which lasts through finalization.");
  }

  private static VarHandle find(
      MethodHandles.Lookup inside, String name, Class<?> type, boolean isStatic)
      throws ReflectiveOperationException {
    return isStatic
        ? inside.findStaticVarHandle(inside.lookupClass(), name, type)
        : inside.findVarHandle(inside.lookupClass(), name, type);
  }
}
