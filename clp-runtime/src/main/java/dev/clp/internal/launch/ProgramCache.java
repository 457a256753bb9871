package dev.clp.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps compiled programs, so that a second run starts at once. For each program there is a list of
 * its sources, and a directory named by a digest of them and of the tools. Both appear by atomic
 * rename, so launchers may run side by side.
 */
record ProgramCache(Path root, String classPath, String processorPath) {
  static final String MAIN_CLASS_FILE = "main-class";

  /** The directory of the program's classes, compiled now if need be. */
  Path classesOf(Path source) throws IOException, LaunchException {
    Path sourceList = root.resolve(digest(List.of(source.toRealPath().toString())) + ".sources");
    if (Files.exists(sourceList)) {
      Path classes = directoryFor(Files.readAllLines(sourceList));
      if (Files.isDirectory(classes) && !hasClassDirectories()) {
        return classes;
      }
    }
    Path scratch = Files.createTempDirectory(Files.createDirectories(root), "compiling");
    try {
      Path output = Files.createDirectory(scratch.resolve("classes"));
      ProgramCompiler.Result result =
          ProgramCompiler.compile(source, output, classPath, processorPath);
      Files.writeString(output.resolve(MAIN_CLASS_FILE), result.mainClass());
      List<String> sources = new ArrayList<>(List.of(source.toRealPath().toString()));
      result.sources().forEach(file -> sources.add(file.toString()));
      Path classes = directoryFor(sources);
      if (hasClassDirectories()) {
        deleteTree(classes);
      }
      publish(output, classes);
      Files.move(Files.write(scratch.resolve("sources"), sources), sourceList, ATOMIC_MOVE);
      return classes;
    } finally {
      deleteTree(scratch);
    }
  }

  private Path directoryFor(List<String> sources) throws IOException {
    List<String> inputs = new ArrayList<>(List.of(Runtime.version().toString()));
    for (File jar : pathEntries(classPath + File.pathSeparator + processorPath)) {
      inputs.add(jar + " " + jar.lastModified());
    }
    for (String source : sources) {
      Path file = Path.of(source);
      inputs.add(source);
      inputs.add(Files.exists(file) ? DecodedSources.decode(Files.readAllBytes(file)) : "");
    }
    return root.resolve(digest(inputs));
  }

  /** A directory on the class path can change unseen, so nothing compiled against one is reused. */
  private boolean hasClassDirectories() {
    return pathEntries(classPath).stream().anyMatch(File::isDirectory);
  }

  private static List<File> pathEntries(String path) {
    return Stream.of(path.split(File.pathSeparator, -1)).map(File::new).toList();
  }

  private static void publish(Path output, Path classes) throws IOException {
    try {
      Files.move(output, classes, ATOMIC_MOVE);
    } catch (IOException e) {
      // Another launcher may have just compiled the same sources.
      if (!Files.isDirectory(classes)) {
        throw e;
      }
    }
  }

  private static String digest(List<String> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String part : parts) {
        digest.update(part.getBytes(UTF_8));
        digest.update((byte) 0);
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  private static void deleteTree(Path directory) throws IOException {
    if (Files.exists(directory)) {
      try (Stream<Path> paths = Files.walk(directory)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
