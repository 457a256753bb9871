package dev.clp.internal.ops;

import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.HashTable;
import java.util.Objects;

/** What the weaver puts in place of calls to {@link dev.clp.HashTables}. */
public final class HashTablesOps {
  private HashTablesOps() {}

  @MayCopy
  public static long make(Memory memory) {
    return HashTable.make(Equivalence.EQL, memory);
  }

  @MayCopy
  public static long make(Equivalence test, Memory memory) {
    return HashTable.make(Objects.requireNonNull(test, "test"), memory);
  }

  public static boolean isHashTable(long term, Memory memory) {
    return HashTable.of(term, memory) != null;
  }

  public static Equivalence test(long table, Memory memory) {
    return view("HashTables.test", table, memory).test();
  }

  public static int size(long table, Memory memory) {
    return view("HashTables.size", table, memory).size();
  }

  public static long get(long table, long key, Memory memory) {
    return get(table, key, NIL, memory);
  }

  public static long get(long table, long key, long ifAbsent, Memory memory) {
    HashTable view = view("HashTables.get", table, memory);
    int entry = view.find(key, memory);
    return entry == HashTable.NONE ? ifAbsent : view.value(entry);
  }

  public static boolean containsKey(long table, long key, Memory memory) {
    return view("HashTables.containsKey", table, memory).find(key, memory) != HashTable.NONE;
  }

  @MayCopy
  public static void put(long table, long key, long value, Memory memory) {
    view("HashTables.put", table, memory).put(key, value, memory);
  }

  public static boolean remove(long table, long key, Memory memory) {
    return view("HashTables.remove", table, memory).remove(key, memory);
  }

  @MayCopy
  public static void clear(long table, Memory memory) {
    view("HashTables.clear", table, memory).clear(table, memory);
  }

  @Allocates
  public static long keys(long table, Memory memory) {
    HashTable view = view("HashTables.keys", table, memory);
    long keys = NIL;
    for (int entry = view.newest(); entry != HashTable.NONE; entry = view.older(entry)) {
      keys = memory.cons(view.key(entry, memory), keys);
    }
    return keys;
  }

  @Allocates
  public static long values(long table, Memory memory) {
    HashTable view = view("HashTables.values", table, memory);
    long values = NIL;
    for (int entry = view.newest(); entry != HashTable.NONE; entry = view.older(entry)) {
      values = memory.cons(view.value(entry), values);
    }
    return values;
  }

  @Allocates
  public static long entries(long table, Memory memory) {
    HashTable view = view("HashTables.entries", table, memory);
    long entries = NIL;
    for (int entry = view.newest(); entry != HashTable.NONE; entry = view.older(entry)) {
      entries = memory.cons(memory.cons(view.key(entry, memory), view.value(entry)), entries);
    }
    return entries;
  }

  private static HashTable view(String operation, long term, Memory memory) {
    HashTable table = HashTable.of(term, memory);
    if (table == null) {
      throw Faults.wrongType(operation, "a hash table", term, memory);
    }
    return table;
  }
}
