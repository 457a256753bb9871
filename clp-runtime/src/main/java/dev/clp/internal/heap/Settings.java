package dev.clp.internal.heap;

/** Reads the {@code clp.*} system properties, refusing values that would otherwise be ignored. */
public final class Settings {
  private Settings() {}

  /** A property given with no value counts as true. */
  public static boolean flag(String name) {
    String value = System.getProperty(name, "false").strip();
    if (value.isEmpty() || value.equalsIgnoreCase("true")) {
      return true;
    }
    if (value.equalsIgnoreCase("false")) {
      return false;
    }
    throw invalid(name, "true or false");
  }

  public static long bytes(String name, long ifAbsent) {
    String value = System.getProperty(name);
    try {
      return value == null ? ifAbsent : ByteSizes.parse(value);
    } catch (NumberFormatException e) {
      throw invalid(name, "a size such as 512k, 64m or 2g");
    }
  }

  private static IllegalArgumentException invalid(String name, String expected) {
    return new IllegalArgumentException(
        name + " must be " + expected + ", not \"" + System.getProperty(name) + "\".");
  }
}
