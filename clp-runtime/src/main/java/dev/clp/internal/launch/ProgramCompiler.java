package dev.clp.internal.launch;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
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
      if (!javac.getTask(null, files, null, options, null, List.of(files.open(source))).call()) {
        throw new LaunchException(source + " did not compile");
      }
      String prefix = packageName.isEmpty() ? "" : packageName + ".";
      return new Result(prefix + mainClass(unit, source), files.filesRead());
    }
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
