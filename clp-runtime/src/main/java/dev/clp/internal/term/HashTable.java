package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.word.Words;
import java.util.List;

/**
 * A view of a hash table, all of which lies in semi-static cells.
 *
 * <p>It grows by linear hashing (Litwin, 1980): an insertion splits at most one bucket. The buckets
 * are the leaves of a radix tree of small vectors, so nothing is ever copied whole. The entries are
 * also linked in the order of insertion, which keeps a program's output apart from cells'
 * addresses.
 *
 * <p>A change probes the stack first, and allocates only while the table is whole. So neither an
 * overflow nor a full heap leaves it half changed.
 */
public final class HashTable {
  /** No entry, or no node. New blocks are filled with it. */
  public static final long NONE = 0;

  // The parts of the table.
  private static final int TEST = 1;
  private static final int SIZE = 2;
  private static final int BUCKET_COUNT = 3;
  private static final int ROOT_SHIFT = 4;
  private static final int ROOT = 5;
  private static final int OLDEST = 6;
  private static final int NEWEST = 7;

  // The parts of an entry.
  private static final int HASH = 1;
  private static final int KEY = 2;
  private static final int VALUE = 3;
  private static final int NEXT_IN_BUCKET = 4;
  private static final int OLDER = 5;
  private static final int NEWER = 6;

  private static final int NODE_BITS = 5;
  private static final int NODE_SLOTS = 1 << NODE_BITS;
  private static final List<Equivalence> TESTS = List.of(Equivalence.values());

  private final long table;
  private final Memory memory;
  private final SemiStaticArea area;

  public HashTable(long table, Memory memory) {
    this.table = table;
    this.memory = memory;
    this.area = memory.semiStatic();
  }

  public static long make(Equivalence test, Memory memory) {
    long table = memory.semiStatic().block(Words.termHeader(Words.HASH_TABLE_TYPE, NEWEST));
    memory.semiStatic().initialize(table, TEST, TESTS.indexOf(test));
    new HashTable(table, memory).clear();
    return table;
  }

  public Equivalence test() {
    return TESTS.get(field(TEST));
  }

  public int size() {
    return field(SIZE);
  }

  public void clear() {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    area.store(table, ROOT, vector(NODE_SLOTS));
    area.store(table, ROOT_SHIFT, 0);
    area.store(table, BUCKET_COUNT, NODE_SLOTS);
    area.store(table, SIZE, 0);
    area.store(table, OLDEST, NONE);
    area.store(table, NEWEST, NONE);
  }

  /** The key's entry, or {@link #NONE}. */
  public long find(long key) {
    Equivalence test = test();
    if (!needsPin(key, test)) {
      return find(key, Hashing.hash(key, test, memory), test);
    }
    long pin = memory.roots().pins.find(key);
    return pin == Words.NIL ? NONE : find(pin, Hashing.hash(pin, test, memory), test);
  }

  private long find(long key, int hash, Equivalence test) {
    int bucket = bucketOf(hash);
    long entry = area.load(leafOf(bucket), slotOf(bucket));
    while (entry != NONE
        && !(area.load(entry, HASH) == hash
            && Equality.holds(test, key, area.load(entry, KEY), memory))) {
      entry = area.load(entry, NEXT_IN_BUCKET);
    }
    return entry;
  }

  public void put(long key, long value) {
    Equivalence test = test();
    long heldValue = Copier.forSemiStatic(value, memory);
    long probe = needsPin(key, test) ? memory.roots().pins.pin(key) : key;
    int hash = Hashing.hash(probe, test, memory);
    long entry = find(probe, hash, test);
    if (entry != NONE) {
      area.store(entry, VALUE, heldValue);
      return;
    }
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    if (size() >= field(BUCKET_COUNT)) {
      splitBucket();
    }
    long heldKey = Copier.forSemiStatic(probe, memory);
    entry = vector(NEWER);
    area.initialize(entry, HASH, hash);
    area.initialize(entry, KEY, heldKey);
    area.initialize(entry, VALUE, heldValue);
    addToBucket(entry);
    link(newest(), entry);
    link(entry, NONE);
    area.store(table, SIZE, size() + 1L);
  }

  public void remove(long entry) {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    int bucket = bucketOf((int) area.load(entry, HASH));
    long holder = leafOf(bucket);
    int offset = slotOf(bucket);
    while (area.load(holder, offset) != entry) {
      holder = area.load(holder, offset);
      offset = NEXT_IN_BUCKET;
    }
    area.store(holder, offset, area.load(entry, NEXT_IN_BUCKET));
    link(older(entry), area.load(entry, NEWER));
    area.store(table, SIZE, size() - 1L);
  }

  public long newest() {
    return area.load(table, NEWEST);
  }

  public long older(long entry) {
    return area.load(entry, OLDER);
  }

  public long key(long entry) {
    return memory.roots().pins.targetOf(area.load(entry, KEY));
  }

  public long value(long entry) {
    return area.load(entry, VALUE);
  }

  /** Whether the key is compared by the identity of a cell that the table cannot hold. */
  private boolean needsPin(long key, Equivalence test) {
    if (!Words.isPointer(key)) {
      return false;
    }
    memory.requireUsable(key);
    return Words.isShortLived(key)
        && (test == Equivalence.EQ || (test == Equivalence.EQL && !Doubles.isReal(key, memory)));
  }

  private void link(long older, long newer) {
    area.store(older == NONE ? table : older, older == NONE ? OLDEST : NEWER, newer);
    area.store(newer == NONE ? table : newer, newer == NONE ? NEWEST : OLDER, older);
  }

  private void addToBucket(long entry) {
    int bucket = bucketOf((int) area.load(entry, HASH));
    long leaf = leafOf(bucket);
    area.store(entry, NEXT_IN_BUCKET, area.load(leaf, slotOf(bucket)));
    area.store(leaf, slotOf(bucket), entry);
  }

  private void splitBucket() {
    int added = field(BUCKET_COUNT);
    if (added % NODE_SLOTS == 0) {
      addLeaf(added);
    }
    int split = added - Integer.highestOneBit(added);
    long leaf = leafOf(split);
    long entry = area.load(leaf, slotOf(split));
    area.store(leaf, slotOf(split), NONE);
    area.store(table, BUCKET_COUNT, added + 1L);
    while (entry != NONE) {
      long next = area.load(entry, NEXT_IN_BUCKET);
      addToBucket(entry);
      entry = next;
    }
  }

  private void addLeaf(int bucket) {
    if (bucket >>> field(ROOT_SHIFT) >= NODE_SLOTS) {
      long root = vector(NODE_SLOTS);
      area.initialize(root, slotOf(0), area.load(table, ROOT));
      area.store(table, ROOT, root);
      area.store(table, ROOT_SHIFT, (long) field(ROOT_SHIFT) + NODE_BITS);
    }
    long node = area.load(table, ROOT);
    for (int shift = field(ROOT_SHIFT); shift > 0; shift -= NODE_BITS) {
      int slot = slotOf(bucket >>> shift);
      if (area.load(node, slot) == NONE) {
        area.store(node, slot, vector(NODE_SLOTS));
      }
      node = area.load(node, slot);
    }
  }

  private int bucketOf(int hash) {
    int count = field(BUCKET_COUNT);
    int half = Integer.highestOneBit(count);
    int bucket = hash & (2 * half - 1);
    return bucket < count ? bucket : bucket - half;
  }

  private long leafOf(int bucket) {
    long node = area.load(table, ROOT);
    for (int shift = field(ROOT_SHIFT); shift > 0; shift -= NODE_BITS) {
      node = area.load(node, slotOf(bucket >>> shift));
    }
    return node;
  }

  private static int slotOf(int index) {
    return 1 + (index & (NODE_SLOTS - 1));
  }

  private int field(int offset) {
    return (int) area.load(table, offset);
  }

  private long vector(int length) {
    return area.block(Words.termHeader(Words.VECTOR_TYPE, length));
  }
}
