package dev.clp.kl1.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Drops the classes of some packages that a main class does not lead to. */
final class UnusedClasses {
  private static final String SUFFIX = ".class";

  /** A class file spells out every class that it uses, in its constants and descriptors. */
  private static final Pattern CLASS_NAME = Pattern.compile("dev/clp/[\\w/$]+");

  private UnusedClasses() {}

  /**
   * @param files the entries of a jar, by name
   * @param packages ones that no other package uses, and whose classes nothing loads by name
   */
  static void remove(Map<String, byte[]> files, Class<?> mainClass, Set<String> packages) {
    Set<String> unused = new HashSet<>();
    for (String name : files.keySet()) {
      String folder = name.substring(0, name.lastIndexOf('/'));
      if (name.endsWith(SUFFIX) && packages.contains(folder.replace('/', '.'))) {
        unused.add(name);
      }
    }
    String main = mainClass.getName().replace('.', '/') + SUFFIX;
    Deque<String> reached = new ArrayDeque<>(List.of(main));
    while (!reached.isEmpty()) {
      String name = reached.pop();
      if (unused.remove(name)) {
        Matcher named = CLASS_NAME.matcher(new String(files.get(name), ISO_8859_1));
        while (named.find()) {
          reached.push(named.group() + SUFFIX);
        }
      }
    }
    files.keySet().removeAll(unused);
  }
}
