package dev.clp.internal.word;

import dev.clp.HeapFullException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The process-wide symbol table. Any thread may use it. An entry is never removed, but a symbol
 * from {@link #gensym} needs none: its word holds the last digits of its name, and the number of a
 * stem that it shares with up to a billion others.
 *
 * <p>Invariant: a name has one word for good. It gets an entry if it is first met before {@link
 * GensymNames} has covered it, and no gensym is given a name that has an entry.
 */
public final class Symbols {
  /** With a 1 put in front to keep their leading zeros, this many digits fit an int. */
  private static final int MAX_DIGITS = 9;

  /** About what an entry takes from Java, apart from the characters of its name. */
  private static final int ENTRY_BYTES = 128;

  private static final int BYTES_BETWEEN_CHECKS = 256 * 1024;

  private static final Map<String, Long> BY_NAME = new ConcurrentHashMap<>();

  // Written under the class lock, and written again after each addition to publish it.
  private static volatile String[] names = new String[256];

  // Guarded by the class lock.
  private static final GensymNames GENSYMS = new GensymNames();
  private static int count;
  private static long lastFreshNumber;
  private static long uncheckedBytes;

  /** Numbered names that {@link #intern} must not find: stems, and what a client has asked for. */
  private static final Map<String, Long> HIDDEN = new HashMap<>();

  static {
    // Words.NIL and Words.T are symbols 0 and 1.
    entry("nil", BY_NAME);
    entry("t", BY_NAME);
  }

  private Symbols() {}

  public static long intern(String name) {
    Long known = BY_NAME.get(name);
    return known != null ? known : internUnlisted(name);
  }

  /** As {@link #intern}, for a client all of whose symbols need a {@link Words#symbolNumber}. */
  public static long internNumbered(String name) {
    return name.startsWith(GensymNames.MARK) ? entry(name, HIDDEN) : intern(name);
  }

  /** A numbered symbol whose name is new: the prefix and a number. */
  public static synchronized long fresh(String prefix) {
    String name;
    do {
      name = prefix + ++lastFreshNumber;
    } while (BY_NAME.containsKey(name));
    return entry(name, BY_NAME);
  }

  /** A symbol whose name is new: {@code #:}, the prefix and a number. */
  public static synchronized long gensym(String prefix) {
    if (!GENSYMS.knows(prefix)) {
      charge(prefix);
    }
    return spelt(GENSYMS.next(prefix, BY_NAME.keySet()));
  }

  public static String name(long symbol) {
    int stem = Words.symbolStem(symbol);
    return stem == 0
        ? names[Words.symbolNumber(symbol)]
        : names[stem].concat(Integer.toString(Words.symbolNumber(symbol)).substring(1));
  }

  /** The entries of the table. */
  public static synchronized int count() {
    return count;
  }

  private static synchronized long internUnlisted(String name) {
    return !BY_NAME.containsKey(name) && GENSYMS.covers(name) ? spelt(name) : entry(name, BY_NAME);
  }

  private static long spelt(String name) {
    int stemEnd = Math.max(GensymNames.startOfDigits(name), name.length() - MAX_DIGITS);
    int stem = Words.symbolNumber(entry(name.substring(0, stemEnd), HIDDEN));
    return stem > Words.MAX_ID
        ? entry(name, BY_NAME)
        : Words.speltSymbol(stem, Integer.parseInt("1".concat(name.substring(stemEnd))));
  }

  private static synchronized long entry(String name, Map<String, Long> table) {
    Long known = table.get(name);
    if (known != null) {
      return known;
    }
    charge(name);
    try {
      String[] grown = count < names.length ? names : Arrays.copyOf(names, count * 2);
      grown[count] = name;
      names = grown;
      long symbol = Words.symbol(count++);
      table.put(name, symbol);
      return symbol;
    } catch (OutOfMemoryError e) {
      throw full();
    }
  }

  private static void charge(String name) {
    uncheckedBytes += ENTRY_BYTES + 2L * name.length();
    if (uncheckedBytes > BYTES_BETWEEN_CHECKS) {
      if (!JavaMemory.hasHeadroom()) {
        throw full();
      }
      uncheckedBytes = 0;
    }
  }

  private static HeapFullException full() {
    return new HeapFullException(
        "There is no room for more symbols: Java's memory is full, with "
            + count
            + " of them. Symbols are never reclaimed, so make fewer of them,"
            + " or give Java more memory with -Xmx.");
  }
}
