package dev.clp.kl1.packaging;

import dev.clp.Heap;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassWriter;

/** Gathers, from the jars or folders that this command runs from, what a program needs to run. */
final class RuntimeFiles {
  private static final String ASM = "net/bytebuddy/jar/asm/";
  private static final String NOTICES = "META-INF/licenses/byte-buddy/";

  /** What only the {@code kl1} command itself runs, though code that a jar needs may name it. */
  private static final List<String> TOOLS =
      List.of(
          "dev/clp/internal/launch/",
          "dev/clp/kl1/debugger/",
          "dev/clp/kl1/repl/",
          "dev/clp/kl1/terminal/");

  private RuntimeFiles() {}

  /** The contents of the entries, by name. */
  static Map<String, byte[]> gather(Class<?> mainClass) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    files.putAll(filesBeside(Heap.class, RuntimeFiles::isOwnAndNeeded));
    files.putAll(filesBeside(RuntimeFiles.class, RuntimeFiles::isOwnAndNeeded));
    UnusedClasses.remove(
        files, mainClass, Set.of(mainClass.getPackageName(), RuntimeFiles.class.getPackageName()));
    filesBeside(ClassWriter.class, name -> isInAsmCore(name) || isNotice(name))
        .forEach((name, bytes) -> files.put(isNotice(name) ? moved(name) : name, bytes));
    return files;
  }

  private static boolean isOwnAndNeeded(String name) {
    return name.startsWith("dev/clp/")
        && !name.endsWith("/package-info.class")
        && TOOLS.stream().noneMatch(name::startsWith);
  }

  private static boolean isInAsmCore(String name) {
    return name.startsWith(ASM) && name.indexOf('/', ASM.length()) < 0;
  }

  private static boolean isNotice(String name) {
    return name.equals("META-INF/LICENSE")
        || name.equals("META-INF/NOTICE")
        || name.startsWith("META-INF/licenses/");
  }

  /** In its old place a notice would seem to be about the user's program. */
  private static String moved(String notice) {
    return NOTICES + notice.substring(notice.lastIndexOf('/') + 1);
  }

  private static Map<String, byte[]> filesBeside(Class<?> member, Predicate<String> isWanted)
      throws IOException {
    Path location = locationOf(member);
    if (Files.isDirectory(location)) {
      return filesUnder(location, isWanted);
    }
    try (FileSystem jar = FileSystems.newFileSystem(location)) {
      return filesUnder(jar.getPath("/"), isWanted);
    }
  }

  private static Map<String, byte[]> filesUnder(Path root, Predicate<String> isWanted)
      throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(path).toString().replace(File.separatorChar, '/');
        if (isWanted.test(name)) {
          files.put(name, Files.readAllBytes(path));
        }
      }
    }
    return files;
  }

  private static Path locationOf(Class<?> member) throws IOException {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot find the code of " + member.getName(), e);
    }
  }
}
