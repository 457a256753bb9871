package dev.clp.internal.settings;

/** Reads the {@code clp.*} system properties, refusing values that would otherwise be ignored. */
public final class Settings {
  private Settings() {}

  /**
   * Throws if a property was given in the wrong case, or if one of the two flags for the process is
   * bad.
   */
  public static void check() {
    read("stats", false);
    read("debugger", false);
    for (String given : System.getProperties().stringPropertyNames()) {
      for (Setting setting : given.startsWith("clp.") ? Setting.values() : new Setting[0]) {
        String name = "clp.".concat(setting.key);
        if (given.equalsIgnoreCase(name) && !given.equals(name)) {
          throw new IllegalArgumentException(
              "There is no property " + given + "; write " + name + ".");
        }
      }
    }
  }

  /**
   * The value of a property, in the class of the one that stands if it is absent. A {@code Long} is
   * a size in bytes, and a {@code String} is "default" or "paper".
   */
  public static Object read(String key, Object ifAbsent) {
    String name = "clp.".concat(key);
    String given = System.getProperty(name);
    if (given == null) {
      return ifAbsent;
    }
    String text = given.strip();
    if (ifAbsent instanceof Boolean) {
      // A property given with no value counts as true.
      return text.isEmpty() || choose(name, text, "true", "false").equals("true");
    }
    if (ifAbsent instanceof String) {
      return choose(name, text, "default", "paper");
    }
    String expected = "a whole number";
    try {
      if (ifAbsent instanceof Long) {
        expected = "a size such as 512k, 64m or 2g";
        return ByteSizes.parse(text);
      }
      if (ifAbsent instanceof Double) {
        expected = "a number such as 0.5";
        return Double.parseDouble(text);
      }
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw invalid(name, expected);
    }
  }

  private static String choose(String name, String text, String first, String second) {
    if (!text.equalsIgnoreCase(first) && !text.equalsIgnoreCase(second)) {
      throw invalid(name, first + " or " + second);
    }
    return text.equalsIgnoreCase(first) ? first : second;
  }

  private static IllegalArgumentException invalid(String name, String expected) {
    return new IllegalArgumentException(
        name + " must be " + expected + ", not \"" + System.getProperty(name) + "\".");
  }
}
