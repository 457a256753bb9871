package dev.clp.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Clp;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A user's project in a scratch directory, compiled by javac with the processor. */
final class Build {
  /** The outcome of one run of javac. */
  record Outcome(boolean succeeded, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    /** Each diagnostic as its file, line and tag; for one of javac's own, its code. */
    List<String> summary() {
      return diagnostics.stream().map(Outcome::summarise).toList();
    }

    String messages() {
      return diagnostics.stream().map(Object::toString).collect(Collectors.joining("\n"));
    }

    private static String summarise(Diagnostic<? extends JavaFileObject> diagnostic) {
      Matcher tag = TAG.matcher(diagnostic.getMessage(Locale.ROOT));
      JavaFileObject source = diagnostic.getSource();
      String file = source == null ? "" : Path.of(source.toUri()).getFileName().toString();
      String kind = tag.lookingAt() ? tag.group(1) : diagnostic.getCode();
      return file + ":" + diagnostic.getLineNumber() + ": " + kind;
    }
  }

  static final Path RUNTIME = locationOf(Clp.class);

  private static final Pattern TAG = Pattern.compile("\\[clp:([a-z-]+)]");
  static final String IMPORTS = "import static dev.clp.Clp.*; import dev.clp.*; ";

  private final Path sources;
  private final Path classes;
  private final List<Path> libraries = new ArrayList<>(List.of(RUNTIME));
  private final List<String> options = new ArrayList<>(List.of("-g"));
  private Supplier<List<Processor>> processors = () -> List.of(new ClpProcessor());

  Build(Path directory) throws IOException {
    sources = Files.createDirectories(directory.resolve("sources"));
    classes = Files.createDirectories(directory.resolve("classes"));
  }

  Path classes() {
    return classes;
  }

  Build dependingOn(Path library) {
    libraries.add(library);
    return this;
  }

  Build withOptions(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Build withProcessors(Supplier<List<Processor>> replacement) {
    processors = replacement;
    return this;
  }

  Build withoutProcessor() {
    return withProcessors(List::of).withOptions("-proc:none");
  }

  /** Writes a source file. Clp's imports are added without moving any line. */
  Path write(String name, String text) throws IOException {
    int afterPackage = text.startsWith("package ") ? text.indexOf(';') + 1 : 0;
    Path file = sources.resolve(name);
    Files.createDirectories(file.getParent());
    String imports = name.endsWith("module-info.java") ? "" : IMPORTS;
    return Files.writeString(
        file, text.substring(0, afterPackage) + imports + text.substring(afterPackage));
  }

  Outcome compile(Path... files) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("-d", classes.toString(), "-classpath", classPath()));
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, manager, diagnostics, arguments, null, manager.getJavaFileObjects(files));
      task.setProcessors(processors.get());
      return new Outcome(task.call(), diagnostics.getDiagnostics());
    }
  }

  /** Compiles, and fails the test on any diagnostic. */
  Build compileCleanly(Path... files) throws IOException {
    Outcome outcome = compile(files);
    assertThat(outcome.messages()).isEmpty();
    assertThat(outcome.succeeded()).isTrue();
    return this;
  }

  String classPath() {
    return joined(Stream.concat(Stream.of(classes), libraries.stream()).toList());
  }

  /** A new loader, so that each run starts with fresh static fields. */
  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path library : libraries) {
      urls.add(library.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Build.class.getClassLoader());
  }

  String javap(String className, String... flags) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = classes.resolve(className + ".class").toString();
    String[] arguments = Stream.concat(Stream.of(flags), Stream.of(file)).toArray(String[]::new);
    java.util.spi.ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments);
    return listing.toString();
  }

  List<String> classFiles() throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString())
          .filter(name -> name.endsWith(".class"))
          .sorted()
          .toList();
    }
  }

  static String joined(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static Path locationOf(Class<?> type) {
    return pathOf(type.getProtectionDomain().getCodeSource().getLocation());
  }

  /** The Java files in a directory of test resources. */
  static List<Path> samples(String directory) throws IOException {
    try (Stream<Path> files = Files.list(pathOf(Build.class.getResource(directory)))) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  private static Path pathOf(URL url) {
    return Path.of(URI.create(url.toString()));
  }
}
