package dev.clp.internal.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.internal.text.TextDecoder;
import dev.clp.internal.text.UndecodableTextException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Gives javac the user's sources as clean text, since it takes neither a byte-order mark nor UTF-16
 * unasked, and notes which of them it read.
 */
final class DecodedSources extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Set<Path> filesRead = new TreeSet<>();

  DecodedSources(StandardJavaFileManager files) {
    super(files);
  }

  /** A file that is not Unicode is taken to be in Western Europe's 8-bit encoding. */
  static String decode(byte[] bytes) {
    try {
      return TextDecoder.decode(bytes);
    } catch (UndecodableTextException e) {
      String windows = "windows-1252";
      return new String(
          bytes, Charset.isSupported(windows) ? Charset.forName(windows) : ISO_8859_1);
    }
  }

  JavaFileObject open(Path file) {
    return new Decoded(fileManager.getJavaFileObjects(file).iterator().next());
  }

  Set<Path> filesRead() {
    return filesRead;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Iterable<JavaFileObject> files = super.list(location, packageName, kinds, recurse);
    if (location != StandardLocation.SOURCE_PATH) {
      return files;
    }
    List<JavaFileObject> decoded = new ArrayList<>();
    for (JavaFileObject file : files) {
      // A program does not use its package's annotations, which may need a project's own libraries.
      if (!file.isNameCompatible("package-info", JavaFileObject.Kind.SOURCE)) {
        decoded.add(new Decoded(file));
      }
    }
    return decoded;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return super.inferBinaryName(location, file instanceof Decoded d ? d.original() : file);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }

  private final class Decoded extends ForwardingJavaFileObject<JavaFileObject> {
    Decoded(JavaFileObject file) {
      super(file);
    }

    JavaFileObject original() {
      return fileObject;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
      filesRead.add(Path.of(toUri()));
      try (InputStream in = openInputStream()) {
        return decode(in.readAllBytes());
      }
    }

    /** As with {@code java File.java}, a public class need not be named after its file. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decoded decoded && decoded.fileObject.equals(fileObject);
    }

    @Override
    public int hashCode() {
      return fileObject.hashCode();
    }
  }
}
