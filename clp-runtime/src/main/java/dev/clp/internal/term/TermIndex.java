package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import java.util.Objects;

/**
 * A scratch map from terms to words. It holds raw pointers, so it must not outlast a collection.
 */
public final class TermIndex {
  private static final int NONE = -1;
  private static final int VALUE = 1;
  private static final int NEXT = 2;

  private final Equivalence test;
  private final Memory memory;

  /** From a hash code plus one to the newest entry with that code. */
  private final LongMap chains = new LongMap();

  /** Each entry is a key, its value and the next entry of its chain. */
  private final LongStack entries = new LongStack();

  public TermIndex(Equivalence test, Memory memory) {
    this.test = Objects.requireNonNull(test, "test");
    this.memory = memory;
  }

  public boolean contains(long key) {
    return find(key, chainOf(key)) != NONE;
  }

  public long get(long key, long ifAbsent) {
    int entry = find(key, chainOf(key));
    return entry == NONE ? ifAbsent : entries.get(entry + VALUE);
  }

  /** Adds an entry unless the key has one, and returns whether it did. */
  public boolean add(long key, long value) {
    long chain = chainOf(key);
    if (find(key, chain) != NONE) {
      return false;
    }
    int entry = entries.size();
    entries.push(key);
    entries.push(value);
    entries.push(chains.get(chain, NONE));
    chains.put(chain, entry);
    return true;
  }

  private long chainOf(long key) {
    return Hashing.hash(key, test, memory) + 1L;
  }

  private int find(long key, long chain) {
    int entry = (int) chains.get(chain, NONE);
    while (entry != NONE && !Equality.holds(test, key, entries.get(entry), memory)) {
      entry = (int) entries.get(entry + NEXT);
    }
    return entry;
  }
}
