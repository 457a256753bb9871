package dev.clp.kl1.machine.term;

import dev.clp.internal.heap.Memory;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * All accesses to words that another worker may touch. While the heap is shared they are atomic.
 * Otherwise they are plain accesses through clp's barrier, so that one algorithm serves one worker
 * and many.
 *
 * <p>A cell is filled with plain writes while only its maker can reach it. It is then published by
 * one of the updates here, which have volatile ordering, and found by {@link #acquire} or by
 * another such update. So its filling happens before every read by another worker. After that a
 * cell is only read, or is changed by the holder of the one white pointer, or has the words that
 * are shared changed through this class.
 */
public final class SharedWords {
  /** A class of its own, so that a run with one worker does not wait for the handle to be made. */
  private static final class Atomic {
    static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);
  }

  private final Memory memory;
  private boolean isShared;

  public SharedWords(Memory memory) {
    this.memory = memory;
  }

  /** Whether other workers are running. Nothing behind a black pointer may then be rewritten. */
  public boolean isShared() {
    return isShared;
  }

  /** To be called only while no worker runs. */
  public void setShared(boolean isShared) {
    this.isShared = isShared;
  }

  public long acquire(int slot) {
    return isShared ? (long) Atomic.WORDS.getAcquire(memory.words(), slot) : memory.words()[slot];
  }

  /** A read that is also ordered after the reader's earlier volatile writes. */
  public long readVolatile(int slot) {
    return (long) Atomic.WORDS.getVolatile(memory.words(), slot);
  }

  public boolean compareAndSet(int slot, long expected, long word) {
    if (isShared) {
      return Atomic.WORDS.compareAndSet(memory.words(), slot, expected, word);
    }
    if (memory.words()[slot] != expected) {
      return false;
    }
    memory.storeAt(slot, word);
    return true;
  }

  /** Returns the old word. */
  public long exchange(int slot, long word) {
    if (isShared) {
      return (long) Atomic.WORDS.getAndSet(memory.words(), slot, word);
    }
    long old = memory.words()[slot];
    memory.storeAt(slot, word);
    return old;
  }

  /** Adds to an integer, and returns the sum. */
  long add(int slot, long amount) {
    if (isShared) {
      return (long) Atomic.WORDS.getAndAdd(memory.words(), slot, amount) + amount;
    }
    memory.words()[slot] += amount;
    return memory.words()[slot];
  }
}
