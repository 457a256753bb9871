package dev.clp.ops5.cli;

import dev.clp.ops5.syntax.Fault;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command line. It is parsed here to keep a library out of the start-up time. */
public final class Options {
  public static final String USAGE =
      """
      Usage: ops5 [OPTION...] FILE...
      Checks the OPS5 files and then runs them. If they hold no (run) and a terminal
      is attached, a prompt follows.

        -i, --interactive      read commands after the files in any case
        --external NAME=CLASS  use a dev.clp.ops5.ExternalFunction for NAME
        --class-path PATH      where to find such classes
        --stats                print the number of firings on standard error
        -h, --help             print this
      """;

  public final List<Path> files = new ArrayList<>();
  public boolean interactive;
  public boolean statistics;
  public boolean help;

  /** The class of each external function, by the function's name. */
  public final Map<String, String> externalClasses = new LinkedHashMap<>();

  private final List<String> classPath = new ArrayList<>();
  private @Nullable ClassLoader loader;

  public Options(String[] arguments) {
    Iterator<String> rest = Arrays.asList(arguments).iterator();
    boolean onlyFiles = false;
    while (rest.hasNext()) {
      String argument = rest.next();
      if (onlyFiles || !argument.startsWith("-")) {
        files.add(pathOf(argument));
        continue;
      }
      switch (argument) {
        case "--" -> onlyFiles = true;
        case "-i", "--interactive" -> interactive = true;
        case "--stats" -> statistics = true;
        case "-h", "--help" -> help = true;
        case "--external" -> addExternal(valueOf(argument, rest));
        case "--class-path" ->
            classPath.addAll(List.of(valueOf(argument, rest).split(File.pathSeparator, -1)));
        default -> throw new Fault("unknown option " + argument + "; see ops5 --help");
      }
    }
  }

  /** Makes an object of the class that {@code --external} gave, which must have the given type. */
  public <T> T instantiate(String className, Class<T> type) {
    if (loader == null) {
      loader = classLoader();
    }
    try {
      return loader.loadClass(className).asSubclass(type).getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      throw new Fault("class " + className + " is not found; see --class-path");
    } catch (ClassCastException e) {
      throw new Fault(className + " does not implement " + type.getName());
    } catch (NoSuchMethodException | IllegalAccessException e) {
      throw new Fault(className + " must be public, with a public constructor without parameters");
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      throw new Fault("cannot make a " + className + ": " + reason);
    }
  }

  private ClassLoader classLoader() {
    URL[] locations = new URL[classPath.size()];
    for (int index = 0; index < locations.length; index++) {
      try {
        locations[index] = pathOf(classPath.get(index)).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new Fault(classPath.get(index) + " cannot be on a class path");
      }
    }
    return new URLClassLoader(locations, Options.class.getClassLoader());
  }

  private void addExternal(String definition) {
    int equals = definition.lastIndexOf('=');
    if (equals <= 0) {
      throw new Fault("--external takes NAME=CLASS, not " + definition);
    }
    externalClasses.put(definition.substring(0, equals), definition.substring(equals + 1));
  }

  private static String valueOf(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new Fault(option + " needs a value");
    }
    return rest.next();
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new Fault(name + " is not a file name: " + e.getReason());
    }
  }
}
