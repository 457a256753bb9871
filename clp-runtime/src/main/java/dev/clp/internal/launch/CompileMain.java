package dev.clp.internal.launch;

import dev.clp.HeapPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * The first half of {@code bin/clp}. Takes a source file, a cache directory and the processor's
 * path, compiles against its own class path, and prints the main class and then the name of its
 * directory in the cache.
 */
public final class CompileMain {
  private static final int BAD_USAGE_OR_SOURCE = 2;

  private CompileMain() {}

  public static void main(String[] arguments) {
    try {
      checkSettings();
      Path source = Path.of(arguments[0]);
      if (!Files.isRegularFile(source) || !Files.isReadable(source)) {
        throw new LaunchException(
            source + (Files.exists(source) ? " is not a readable file" : " does not exist"));
      }
      if (!arguments[0].endsWith(".java")) {
        throw new LaunchException(source + " is not a .java file");
      }
      String classPath = System.getProperty("java.class.path");
      Path classes =
          new ProgramCache(Path.of(arguments[1]), classPath, arguments[2]).classesOf(source);
      System.out.println(Files.readString(classes.resolve(ProgramCache.MAIN_CLASS_FILE)));
      System.out.println(classes.getFileName());
    } catch (LaunchException | InvalidPathException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      fail(e.toString());
    }
  }

  /** Tries the program's {@code clp.*} properties here, to have a bad one told in a line. */
  private static void checkSettings() throws LaunchException {
    for (String option : System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+", -1)) {
      if (option.startsWith("-Dclp.")) {
        String[] setting = option.substring("-D".length()).split("=", 2);
        System.setProperty(setting[0], setting.length == 2 ? setting[1] : "");
      }
    }
    try {
      HeapPolicy.fromSystemProperties();
    } catch (IllegalArgumentException e) {
      throw new LaunchException(String.valueOf(e.getMessage()));
    }
  }

  private static void fail(String message) {
    System.err.println("clp: " + message);
    System.exit(BAD_USAGE_OR_SOURCE);
  }
}
