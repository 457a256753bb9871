package dev.clp.internal.settings;

import java.util.List;

/** Reads the {@code clp.*} system properties, refusing values that would otherwise be ignored. */
public final class Settings {
  private Settings() {}

  /** Throws if one of these properties was given in the wrong case, and so would be ignored. */
  public static void requireSpelling(Iterable<String> settings) {
    for (String given : System.getProperties().stringPropertyNames()) {
      for (String setting : given.startsWith("clp.") ? settings : List.<String>of()) {
        String name = "clp.".concat(setting);
        if (given.equalsIgnoreCase(name) && !given.equals(name)) {
          throw new IllegalArgumentException(
              "There is no property " + given + "; write " + name + ".");
        }
      }
    }
  }

  /** A property given with no value counts as true. */
  public static boolean flag(String name, boolean ifAbsent) {
    String value = System.getProperty(name, Boolean.toString(ifAbsent)).strip();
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

  public static int integer(String name, int ifAbsent) {
    String value = System.getProperty(name);
    try {
      return value == null ? ifAbsent : Integer.parseInt(value.strip());
    } catch (NumberFormatException e) {
      throw invalid(name, "a whole number");
    }
  }

  public static double ratio(String name, double ifAbsent) {
    String value = System.getProperty(name);
    try {
      return value == null ? ifAbsent : Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw invalid(name, "a number such as 0.5");
    }
  }

  /** For a choice between two words, of which the first is the default. */
  public static boolean isSecond(String name, String first, String second) {
    String value = System.getProperty(name, first).strip();
    if (!value.equalsIgnoreCase(first) && !value.equalsIgnoreCase(second)) {
      throw invalid(name, first + " or " + second);
    }
    return value.equalsIgnoreCase(second);
  }

  private static IllegalArgumentException invalid(String name, String expected) {
    return new IllegalArgumentException(
        name + " must be " + expected + ", not \"" + System.getProperty(name) + "\".");
  }
}
