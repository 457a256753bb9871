package dev.clp.internal.launch;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a source file, and the sources beside it that it uses, with the clp processor. */
final class ProgramCompiler {
  /** What a compilation produced and what it depended on. */
  record Result(String mainClass, Set<Path> sources) {}

  private ProgramCompiler() {}

  static Result compile(Path source, Path output, String classPath, String processorPath)
      throws IOException, LaunchException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new LaunchException("this Java has no compiler; point JAVA_HOME at a JDK");
    }
    try (DecodedSources files =
        new DecodedSources(javac.getStandardFileManager(null, null, null))) {
      // Syntax errors are reported by the compilation proper.
      JavacTask parser =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  new DiagnosticCollector<>(),
                  null,
                  null,
                  List.of(files.open(source)));
      CompilationUnitTree unit = parser.parse().iterator().next();
      String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
      List<String> options =
          List.of(
              "-g",
              "-implicit:class",
              "-encoding",
              "UTF-8",
              "-d",
              output.toString(),
              "-classpath",
              classPath,
              "-sourcepath",
              sourceRoot(source, packageName).toString(),
              "-processorpath",
              processorPath);
      List<JavaFileObject> sources = withRecordsBeside(source).stream().map(files::open).toList();
      if (!javac.getTask(null, files, null, options, null, sources).call()) {
        throw new LaunchException(source + " did not compile");
      }
      String prefix = packageName.isEmpty() ? "" : packageName + ".";
      return new Result(prefix + mainClass(unit, source), files.filesRead());
    }
  }

  /** javac finds other sources by itself, but generates a list record only from one it is given. */
  private static List<Path> withRecordsBeside(Path source) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(source.toAbsolutePath().resolveSibling(""), "*.java")) {
      for (Path sibling : siblings) {
        if (Files.isRegularFile(sibling) && Files.isReadable(sibling)) {
          texts.put(sibling, DecodedSources.decode(Files.readAllBytes(sibling)));
        }
      }
    }
    // The program is the file and, as far as names tell, what it mentions, directly or not.
    List<Path> given = new ArrayList<>(List.of(source));
    String own = texts.remove(source.toAbsolutePath().resolveSibling(source.getFileName()));
    for (Deque<String> unread = new ArrayDeque<>(List.of(own == null ? "" : own));
        !unread.isEmpty(); ) {
      String text = unread.pop();
      for (Path sibling : List.copyOf(texts.keySet())) {
        String name = sibling.getFileName().toString().replaceFirst("\\.java$", "");
        if (Pattern.compile("\\b" + Pattern.quote(name) + "(Record)?\\b").matcher(text).find()) {
          unread.push(Objects.requireNonNull(texts.remove(sibling)));
          if (unread.getFirst().contains("ListRecord")) {
            given.add(sibling);
          }
        }
      }
    }
    return given;
  }

  /** The first class with a main method; failing that, one that may inherit it. */
  private static String mainClass(CompilationUnitTree unit, Path source) throws LaunchException {
    String heir = "";
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        for (Tree member : type.getMembers()) {
          if (member instanceof MethodTree method && method.getName().contentEquals("main")) {
            return type.getSimpleName().toString();
          }
        }
        if (heir.isEmpty() && type.getExtendsClause() != null) {
          heir = type.getSimpleName().toString();
        }
      }
    }
    if (heir.isEmpty()) {
      throw new LaunchException(source + " has no class with a main method");
    }
    return heir;
  }

  /** The directory that the file's package starts from, or its own if the two do not match. */
  private static Path sourceRoot(Path source, String packageName) {
    Path directory = source.toAbsolutePath().normalize().resolveSibling("");
    if (packageName.isEmpty() || !directory.endsWith(packageName.replace('.', '/'))) {
      return directory;
    }
    return directory.resolve(packageName.replaceAll("[^.]+\\.?", "../")).normalize();
  }
}
