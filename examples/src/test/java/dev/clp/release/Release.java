package dev.clp.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder that keeps a release's signatures, and programs that its processor wove. */
record Release(Path folder) {
  private static final Path RELEASES = Path.of("src", "test", "resources", "releases");

  /** The signatures that have been added since the last release. */
  static final Path UNRELEASED = RELEASES.resolve("unreleased");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES)) {
      return folders
          .filter(folder -> Files.isDirectory(folder) && !folder.equals(UNRELEASED))
          .sorted()
          .map(Release::new)
          .toList();
    }
  }

  /** The signatures that this release was the first to have. */
  Snapshot signatures(Surface surface) throws IOException {
    return Snapshot.read(folder.resolve("signatures").resolve(surface.fileName()));
  }

  List<Path> sources(String packageName) throws IOException {
    return ClassFiles.filesUnder(folder.resolve("sources").resolve(packageName), ".java");
  }

  Path classes() {
    return folder.resolve("classes");
  }

  /** The classes that are also kept as {@code -Aclp.passHeap=false} weaves them. */
  Path classesWithoutHeapPassing() {
    return folder.resolve("classes-without-heap-passing");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
