package dev.clp.internal.ops;

import dev.clp.internal.settings.Settings;
import dev.clp.internal.word.Since;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;

/**
 * Whether this JVM can be debugged. If so, woven code calls the methods that the user wrote and not
 * their heap overloads, since a debugger may set a line's breakpoint in only one of the two.
 */
@Since(2)
public final class Debugger {
  /** A constant to the JIT, so the test of it costs nothing. */
  public static final boolean IS_PRESENT = isPresent();

  private Debugger() {}

  private static boolean isPresent() {
    boolean isPresent =
        System.getProperty("clp.debugger") != null
            ? Settings.read("debugger", false).equals(true)
            : hasAgent();
    if (isPresent) {
      loadForEvaluators();
    }
    return isPresent;
  }

  /**
   * Asking Java for its arguments takes tens of milliseconds, so Linux is asked where it can be.
   */
  private static boolean hasAgent() {
    try (InputStream libraries = new FileInputStream("/proc/self/maps")) {
      return new String(libraries.readAllBytes(), StandardCharsets.ISO_8859_1).contains("libjdwp");
    } catch (IOException | SecurityException e) {
      return ModuleLayer.boot().findModule("java.management").isPresent()
          && ManagementFactory.getRuntimeMXBean().getInputArguments().toString().contains("jdwp");
    }
  }

  /** jdb can evaluate a call only of a class that is initialised. */
  private static void loadForEvaluators() {
    try {
      Class.forName("dev.clp.TermDebug");
      Class.forName("dev.clp.Clp");
    } catch (ClassNotFoundException e) {
      // A shrinker has removed one.
    }
  }
}
