package dev.clp.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads declarations from class files, since reflection does not see marks such as Term. */
final class ClassFiles {
  private ClassFiles() {}

  /** The jar or folder of the class path that holds the named class. */
  static Path locationOf(String className) {
    try {
      Class<?> type = Class.forName(className, false, ClassFiles.class.getClassLoader());
      URL location = type.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(URI.create(location.toString()));
    } catch (ClassNotFoundException e) {
      throw new LinkageError(className + " was released, and is not on the class path.", e);
    }
  }

  /** The classes in a jar or under a folder, without their code. */
  static List<ClassNode> in(Path location) {
    try {
      if (Files.isDirectory(location)) {
        return under(location);
      }
      try (FileSystem jar = FileSystems.newFileSystem(location)) {
        return under(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> Files.isRegularFile(path) && path.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  private static List<ClassNode> under(Path folder) throws IOException {
    List<ClassNode> classes = new ArrayList<>();
    for (Path file : filesUnder(folder, ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
      classes.add(type);
    }
    return classes;
  }
}
