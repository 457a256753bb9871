package dev.clp.internal.settings;

import java.util.Locale;

/** Sizes as the JVM's own flags write them: a number of bytes, or of k, m or g. */
public final class ByteSizes {
  private static final String UNITS = "kmg";

  private ByteSizes() {}

  /**
   * Reads a size such as {@code 64m}.
   *
   * @throws NumberFormatException if the text is not one
   */
  public static long parse(String text) {
    String size = text.strip().toLowerCase(Locale.ROOT);
    int unit = size.isEmpty() ? -1 : UNITS.indexOf(size.charAt(size.length() - 1));
    long number = Long.parseLong(unit < 0 ? size : size.substring(0, size.length() - 1));
    int shift = 10 * (unit + 1);
    if (number < 0 || number > Long.MAX_VALUE >> shift) {
      throw new NumberFormatException(text);
    }
    return number << shift;
  }

  /** Writes a size in the largest unit that leaves it exact or at least two digits. */
  public static String format(long bytes) {
    for (int unit = UNITS.length() - 1; unit >= 0; unit--) {
      int shift = 10 * (unit + 1);
      long number = bytes >> shift;
      if (number >= 10 || (number > 0 && number << shift == bytes)) {
        return Long.toString(number) + UNITS.charAt(unit);
      }
    }
    return Long.toString(bytes);
  }
}
