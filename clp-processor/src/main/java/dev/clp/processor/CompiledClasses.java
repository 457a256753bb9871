package dev.clp.processor;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import net.bytebuddy.dynamic.ClassFileLocator;
import org.jspecify.annotations.Nullable;

/** The class files of one javac run: those it wrote, and those it could read. */
final class CompiledClasses implements ClassFileLocator {
  /**
   * Where a class was written.
   *
   * @param module the module's name and a slash, or nothing if there is only one output
   */
  private record Output(String module, URI source) {}

  private final Filer filer;
  private final Elements elements;
  private final Map<String, Output> written = new LinkedHashMap<>();

  CompiledClasses(ProcessingEnvironment environment) {
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
  }

  void noteWritten(TypeElement type, JavaFileObject source) {
    String name = elements.getBinaryName(type).toString();
    String module = modulePrefix(elements.getModuleOf(type));
    written.put(name, new Output(hasOwnOutput(module, name) ? module : "", source.toUri()));
  }

  /** The filer takes a module's name only when javac compiles several, each to its directory. */
  private boolean hasOwnOutput(String module, String name) {
    try {
      open(StandardLocation.CLASS_OUTPUT, module, name);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  List<String> writtenNames() {
    return List.copyOf(written.keySet());
  }

  boolean wasWritten(String internalName) {
    return written.containsKey(internalName.replace('/', '.'));
  }

  /** Empty if javac announced the class but did not write it, as it does after an error. */
  Optional<byte[]> readWritten(String name) {
    byte[] bytes = read(StandardLocation.CLASS_OUTPUT, outputOf(name).module(), name);
    Path beside = besideSource(name);
    try {
      return Optional.ofNullable(
          bytes == null && beside != null ? Files.readAllBytes(beside) : bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void replace(String name, byte[] classFile) throws IOException {
    Path file = fileOf(name);
    if (file != null) {
      Files.write(file, classFile);
      return;
    }
    String place = outputOf(name).module() + packageOf(name);
    FileObject object =
        filer.createResource(StandardLocation.CLASS_OUTPUT, place, fileNameOf(name));
    try (OutputStream out = object.openOutputStream()) {
      out.write(classFile);
    }
  }

  void delete(String name) {
    try {
      Path file = fileOf(name);
      if (file != null) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // The build is failing anyway, and unwoven code throws at its first list operation.
    }
  }

  @Override
  public Resolution locate(String name) {
    byte[] bytes = written.containsKey(name) ? readWritten(name).orElse(null) : readLibrary(name);
    return bytes == null ? new Resolution.Illegal(name) : new Resolution.Explicit(bytes);
  }

  @Override
  public void close() {}

  private byte @Nullable [] readLibrary(String name) {
    for (var found : elements.getAllPackageElements(packageOf(name))) {
      String module = modulePrefix(elements.getModuleOf(found));
      byte[] bytes = module.isEmpty() ? null : readFromModule(module, name);
      if (bytes != null) {
        return bytes;
      }
    }
    byte[] bytes = read(StandardLocation.CLASS_PATH, "", name);
    return bytes != null ? bytes : read(StandardLocation.CLASS_OUTPUT, "", name);
  }

  private byte @Nullable [] readFromModule(String module, String name) {
    for (StandardLocation location :
        List.of(
            StandardLocation.MODULE_PATH,
            StandardLocation.PATCH_MODULE_PATH,
            StandardLocation.CLASS_OUTPUT)) {
      byte[] bytes = read(location, module, name);
      if (bytes != null) {
        return bytes;
      }
    }
    return null;
  }

  private byte @Nullable [] read(StandardLocation location, String module, String name) {
    try (InputStream in = open(location, module, name).openInputStream()) {
      return in.readAllBytes();
    } catch (IOException | IllegalArgumentException | NullPointerException e) {
      // Not there. javac says so with each of these, the last for a module outside the location.
      return null;
    }
  }

  private FileObject open(StandardLocation location, String module, String name)
      throws IOException {
    return filer.getResource(location, module + packageOf(name), fileNameOf(name));
  }

  /** The written class's file, unless javac was given a file manager that keeps it elsewhere. */
  private @Nullable Path fileOf(String name) throws IOException {
    URI uri = open(StandardLocation.CLASS_OUTPUT, outputOf(name).module(), name).toUri();
    if (!"file".equals(uri.getScheme())) {
      return null;
    }
    return Files.exists(Path.of(uri)) ? Path.of(uri) : besideSource(name);
  }

  /** Without {@code -d}, javac puts a class file in its source's directory. */
  private @Nullable Path besideSource(String name) {
    URI source = outputOf(name).source();
    if (!"file".equals(source.getScheme())) {
      return null;
    }
    Path file = Path.of(source).resolveSibling(fileNameOf(name));
    return Files.exists(file) ? file : null;
  }

  private Output outputOf(String name) {
    return Objects.requireNonNull(written.get(name));
  }

  private static String modulePrefix(@Nullable ModuleElement module) {
    return module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
  }

  private static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static String fileNameOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1) + ".class";
  }
}
