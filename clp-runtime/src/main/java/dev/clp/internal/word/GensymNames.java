package dev.clp.internal.word;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Makes the names of gensyms, and knows which may have been made without keeping any. One counter
 * serves all prefixes, and each prefix <em>covers</em> the numbers from its first to its latest.
 */
final class GensymNames {
  static final String MARK = "#:";

  /** No counter gets this far. */
  private static final int MAX_DIGITS = 18;

  private static final class Range {
    final long first;
    long last;

    Range(long first) {
      this.first = first;
    }
  }

  private final Map<String, Range> ranges = new HashMap<>();
  private boolean hasPrefixEndingInDigit;
  private long counter;

  static int startOfDigits(String name) {
    int start = name.length();
    while (start > 0 && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') {
      start--;
    }
    return start;
  }

  boolean knows(String prefix) {
    return ranges.containsKey(prefix);
  }

  /** A name that was not covered, and is now. */
  String next(String prefix, Set<String> taken) {
    while (true) {
      String name = MARK + prefix + ++counter;
      // Only so can two prefixes give one name, as x1 with 2 and x with 12 do.
      long coveredRun = hasPrefixEndingInDigit ? coveredRunFrom(name) : 0;
      if (coveredRun > 0) {
        counter += coveredRun - 1;
      } else if (!taken.contains(name)) {
        cover(prefix);
        return name;
      }
    }
  }

  boolean covers(String name) {
    return name.startsWith(MARK) && coveredRunFrom(name) > 0;
  }

  private void cover(String prefix) {
    Range range = ranges.get(prefix);
    if (range == null) {
      hasPrefixEndingInDigit |= startOfDigits(prefix) < prefix.length();
      range = new Range(counter);
      ranges.put(prefix, range);
    }
    range.last = counter;
  }

  /** How many names of this length, counting up from this one, some prefix covers. */
  private long coveredRunFrom(String name) {
    int firstSplit = Math.max(startOfDigits(name), name.length() - MAX_DIGITS);
    long number = 0;
    long power = 1;
    for (int split = name.length() - 1; split >= firstSplit; split--) {
      int digit = name.charAt(split) - '0';
      number += digit * power;
      power *= 10;
      Range range = digit == 0 ? null : ranges.get(name.substring(MARK.length(), split));
      if (range != null && range.first <= number && number <= range.last) {
        return Math.min(range.last, power - 1) - number + 1;
      }
    }
    return 0;
  }
}
