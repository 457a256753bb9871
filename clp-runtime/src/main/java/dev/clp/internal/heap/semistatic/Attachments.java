package dev.clp.internal.heap.semistatic;

import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.policy.WrappedObjects;
import dev.clp.internal.word.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes and reads the semi-static atoms that stand for a Java object or an {@link Annex}. */
public final class Attachments {
  /** What an annex's object and the headers of its first arrays take. */
  private static final int ANNEX_WORDS = 16;

  private final SemiStaticArea area;
  private final CellObjects objects;
  private final Annexes annexes;
  private final HeapState state;
  private final WrappedObjects policy;

  private @Nullable JavaSampler sampler;

  Attachments(SemiStaticArea area, HeapState state, WrappedObjects policy) {
    this.area = area;
    this.objects = area.objects;
    this.annexes = area.annexes;
    this.state = state;
    this.policy = policy;
  }

  /** Makes an atom of the given block type that keeps a Java object reachable while it lives. */
  public long wrap(int type, Object object) {
    if (sampler == null) {
      sampler = new JavaSampler(policy);
    }
    if (sampler.isDue()) {
      long workCells = sampler.sample(area.usedWords() + state.top());
      if (workCells > 0) {
        area.marker().step(workCells);
      }
    }
    return atomFor(type, object);
  }

  /** Makes an atom of the given block type that owns a new annex. */
  public long attach(int type, Annex annex) {
    area.requireBytes(ANNEX_WORDS * Long.BYTES);
    annexes.add(annex);
    annexes.resize(annex, ANNEX_WORDS);
    return atomFor(type, annex);
  }

  /** Gives an atom a new annex in place of its old one. */
  public void reattach(long atom, Annex annex) {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    Annex old = (Annex) unwrap(atom);
    area.marker().shade(old);
    annexes.add(annex);
    annexes.resize(annex, ANNEX_WORDS);
    annexes.resize(old, -old.words);
    objects.set(CellChunks.cellOf(atom), annex);
  }

  /** Takes an array for an annex from Java, within the heap's limit. */
  public long[] newArray(Annex annex, int length) {
    area.requireBytes((long) length * Long.BYTES);
    try {
      long[] array = new long[length];
      annexes.resize(annex, length);
      return array;
    } catch (OutOfMemoryError e) {
      throw area.full();
    }
  }

  public void dropArray(Annex annex, long[] array) {
    annexes.resize(annex, -array.length);
  }

  /** The object that a semi-static cell stands for, if it stands for any. */
  public @Nullable Object objectOf(long pointer) {
    return objects.get(CellChunks.cellOf(pointer));
  }

  public Object unwrap(long atom) {
    return Objects.requireNonNull(objectOf(atom));
  }

  /** An empty block takes one cell, as a cons does. */
  private long atomFor(int type, Object object) {
    long cell = area.cons(Words.byteHeader(type, 0), 0);
    objects.set(CellChunks.cellOf(cell), object);
    return Words.byteBlockPointer(area.area(), Words.address(cell));
  }
}
