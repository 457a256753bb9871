package dev.clp.internal.word;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The process-wide symbol table. Any thread may use it; symbols are never removed. */
public final class Symbols {
  private static final Map<String, Long> BY_NAME = new ConcurrentHashMap<>();

  // Written under the class lock, and written again after each addition to publish it.
  private static volatile String[] names = new String[256];
  private static int count;
  private static long lastFreshNumber;

  static {
    // Words.NIL and Words.T are symbols 0 and 1.
    add("nil");
    add("t");
  }

  private Symbols() {}

  public static long intern(String name) {
    Long known = BY_NAME.get(name);
    return known != null ? known : add(name);
  }

  /** Interns a name that is new: the prefix and a number. */
  public static synchronized long fresh(String prefix) {
    String name;
    do {
      name = prefix + ++lastFreshNumber;
    } while (BY_NAME.containsKey(name));
    return add(name);
  }

  public static String name(long symbol) {
    return names[Words.symbolNumber(symbol)];
  }

  public static synchronized int count() {
    return count;
  }

  private static synchronized long add(String name) {
    Long known = BY_NAME.get(name);
    if (known != null) {
      return known;
    }
    String[] table = count < names.length ? names : Arrays.copyOf(names, count * 2);
    table[count] = name;
    names = table;
    long symbol = Words.symbol(count++);
    BY_NAME.put(name, symbol);
    return symbol;
  }
}
