package dev.clp.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Writes generated sources, in folders that may hold those of an earlier run. javac would warn that
 * it has found the type already, which {@code -Werror} makes an error.
 */
record GeneratedSources(ProcessingEnvironment environment, Collection<? extends Element> roots) {
  void write(JavaFile file) throws IOException {
    String name = (file.packageName().isEmpty() ? "" : file.packageName() + ".") + nameOf(file);
    Path source = earlier(StandardLocation.SOURCE_OUTPUT, file, ".java");
    Path compiled = earlier(StandardLocation.CLASS_OUTPUT, file, ".class");
    boolean isUnchanged = source != null && isTextOf(file, source);
    if (roots.stream().anyMatch(input -> input.toString().equals(name))) {
      if (isUnchanged) {
        return;
      }
      throw new IOException(
          "javac was given a source of that name. If an earlier run generated it, delete it.");
    }
    if (isUnchanged && compiled != null && isLoadedFrom(compiled, name)) {
      return;
    }
    // javac has listed the folders already. It passes over an empty file, but not a missing one.
    if (source != null) {
      Files.write(source, new byte[0]);
    }
    if (compiled != null) {
      Files.deleteIfExists(compiled);
    }
    file.writeTo(environment.getFiler());
  }

  /** Whether javac has read the class already, as it does for an import. If not, it is deleted. */
  private boolean isLoadedFrom(Path compiled, String name) throws IOException {
    byte[] classFile = Files.readAllBytes(compiled);
    Files.delete(compiled);
    boolean isLoaded = environment.getElementUtils().getTypeElement(name) != null;
    if (isLoaded) {
      Files.write(compiled, classFile);
    }
    return isLoaded;
  }

  private @Nullable Path earlier(StandardLocation location, JavaFile file, String extension) {
    try {
      URI uri =
          environment
              .getFiler()
              .getResource(location, file.packageName(), nameOf(file) + extension)
              .toUri();
      return "file".equals(uri.getScheme()) && Files.exists(Path.of(uri)) ? Path.of(uri) : null;
    } catch (IOException | IllegalArgumentException e) {
      return null; // Some file managers say so when there is no such file.
    }
  }

  private static boolean isTextOf(JavaFile file, Path source) throws IOException {
    return new String(Files.readAllBytes(source), UTF_8).equals(file.toString());
  }

  private static String nameOf(JavaFile file) {
    return file.typeSpec().name();
  }
}
