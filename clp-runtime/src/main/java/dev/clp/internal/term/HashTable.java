package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * A hash table: the annex of one semi-static atom. This class knows what makes two keys the same,
 * and what the table holds in place of a short-lived term.
 *
 * <p>A change takes all the memory that it needs while the table is still whole, and then makes no
 * call. So neither a stack overflow nor a full heap leaves it half changed.
 */
public final class HashTable extends TableEntries {
  /** What an entry and its slot take, and so pay for in marking. */
  private static final int ENTRY_CELLS = 2;

  private final Equivalence test;
  private final HashIndex index = new HashIndex();

  private HashTable(Equivalence test) {
    this.test = test;
  }

  public static long make(Equivalence test, Memory memory) {
    return memory.attachments().attach(Words.HASH_TABLE_TYPE, new HashTable(test));
  }

  /** The table that a term stands for, if it is one. */
  public static @Nullable HashTable of(long term, Memory memory) {
    return memory.objectOf(term) instanceof HashTable table ? table : null;
  }

  public Equivalence test() {
    return test;
  }

  /** Empties the table whose atom is given. This object is then no longer that table. */
  public void clear(long atom, Memory memory) {
    memory.attachments().reattach(atom, new HashTable(test));
  }

  /** The key's entry, or {@link #NONE}. */
  public int find(long key, Memory memory) {
    if (!Words.isPointer(key)) {
      return findIdentical(key, Hashing.ofWord(key));
    }
    long probe = needsPin(key, memory) ? memory.roots().pins.find(key) : key;
    return probe == Words.NIL ? NONE : find(probe, Hashing.hash(probe, test, memory), memory);
  }

  @OutOfLine
  public void put(long key, long value, Memory memory) {
    SemiStaticArea area = memory.semiStatic();
    long heldValue = Copier.forSemiStatic(value, memory);
    long probe = needsPin(key, memory) ? memory.roots().pins.pin(key) : key;
    int hash = Hashing.hash(probe, test, memory);
    int entry = find(probe, hash, memory);
    if (entry != NONE) {
      setValue(entry, heldValue, area);
      return;
    }
    long heldKey = Copier.forSemiStatic(probe, memory);
    area.pay(ENTRY_CELLS);
    makeRoom(area);
    index.makeRoom(hash, this, area);
    index.add(hash, heldKey, heldValue, this);
  }

  /** Returns whether the key was there. */
  public boolean remove(long key, Memory memory) {
    int entry = find(key, memory);
    if (entry == NONE) {
      return false;
    }
    int hash = Hashing.hash(heldKey(entry), test, memory);
    memory.semiStatic().marker().shade(heldKey(entry));
    memory.semiStatic().marker().shade(value(entry));
    index.remove(hash, entry, this);
    return true;
  }

  public long key(int entry, Memory memory) {
    return memory.roots().pins.targetOf(heldKey(entry));
  }

  @OutOfLine
  private int find(long key, int hash, Memory memory) {
    if (!Words.isPointer(key)) {
      return findIdentical(key, hash);
    }
    long[] segment = index.segmentOf(hash);
    int mask = HashIndex.maskOf(segment);
    for (int at = hash & mask; segment[at] != 0; at = (at + 1) & mask) {
      int entry = HashIndex.entryIn(segment[at]);
      if (HashIndex.hashIn(segment[at]) == hash
          && Equality.holds(test, key, heldKey(entry), memory)) {
        return entry;
      }
    }
    return NONE;
  }

  private int findIdentical(long key, int hash) {
    long[] segment = index.segmentOf(hash);
    int mask = HashIndex.maskOf(segment);
    for (int at = hash & mask; ; at = (at + 1) & mask) {
      long slot = segment[at];
      int entry = HashIndex.entryIn(slot);
      if (entry == NONE || (HashIndex.hashIn(slot) == hash && heldKey(entry) == key)) {
        return entry;
      }
    }
  }

  /** Whether the key is compared by the identity of a cell that the table cannot hold. */
  private boolean needsPin(long key, Memory memory) {
    if (!Words.isPointer(key)) {
      return false;
    }
    memory.requireUsable(key);
    return Words.isShortLived(key)
        && (test == Equivalence.EQ || (test == Equivalence.EQL && !Doubles.isReal(key, memory)));
  }
}
