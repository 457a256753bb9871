package dev.clp.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the programs that each release wove on the present runtime. They are in the package {@code
 * client}, which calls, extends and is called back by the package {@code library}. Weaving one of
 * the two anew therefore sends every kind of call across the boundary, in each direction.
 */
class ReleasedClassesTest {
  private static final String RELEASES = "dev.clp.release.Release#all";
  private static final String CHECKSUMS = "SHA256SUMS";
  private static final HeapPolicy STRESS = HeapPolicy.defaults().withStress(true);
  private static final List<Named<HeapPolicy>> POLICIES =
      List.of(
          Named.of("default", HeapPolicy.defaults()),
          Named.of("stress", STRESS),
          Named.of("paper", HeapPolicy.paper()),
          Named.of("paper with stress", HeapPolicy.paper().withStress(true)));

  /** What the compiler writes for every enum, and what any object has. */
  private static final Set<String> ROUTINE_METHODS =
      Set.of("values", "valueOf", "equals", "hashCode", "toString");

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theFilesAreAsTheyWereReleased(Release release) throws IOException, NoSuchAlgorithmException {
    List<String> checksums = new ArrayList<>();
    for (Path file : ClassFiles.filesUnder(release.folder(), "")) {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      String name = release.folder().relativize(file).toString().replace(File.separatorChar, '/');
      if (!name.equals(CHECKSUMS)) {
        checksums.add(HexFormat.of().formatHex(digest) + "  " + name);
      }
    }
    assertThat(checksums)
        .as("A release's files stand for its users' files, and are never edited or woven again")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(release.folder().resolve(CHECKSUMS)));
  }

  @TestFactory
  Stream<DynamicTest> theProgramsRunAloneAndWithNewlyWovenCode() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      List<Named<Path>> overlays =
          List.of(
              Named.of("as released", release.classes()),
              Named.of("without heap passing", release.classesWithoutHeapPassing()),
              Named.of("with a new library", weaveAnew(release, "library")),
              Named.of("with a new client", weaveAnew(release, "client")));
      for (Named<Path> overlay : overlays) {
        for (Named<HeapPolicy> policy : POLICIES) {
          tests.add(
              dynamicTest(
                  release + " " + overlay.getName() + ", " + policy.getName(),
                  () -> run(release, overlay.getPayload(), policy.getPayload())));
        }
      }
    }
    return tests.stream();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theProgramsCallEveryMethodAndEachKeepsToItsEffect(Release release) throws IOException {
    Map<String, Surface.Method> methods = new TreeMap<>();
    Snapshot released = new Snapshot(List.of());
    for (Surface surface : List.of(Surface.LIST_API, Surface.OPS5_API, Surface.WOVEN_CODE)) {
      methods.putAll(surface.methodsOf(surface.presentClasses()));
      released = released.plus(release.signatures(surface));
    }
    CallWatch watch = new CallWatch(methods);
    for (Path overlay : List.of(release.classes(), release.classesWithoutHeapPassing())) {
      ClassLoader loader = new WatchingLoader(List.of(overlay, release.classes()));
      List<String> programs = programsIn(release, overlay);
      watch.during(() -> programs.forEach(program -> run(loader, program, STRESS)));
    }

    assertThat(watch.violations()).as("calls that did more than their effect allows").isEmpty();
    assertThat(methods.keySet())
        .as("the snapshot covers all that the programs call")
        .containsAll(watch.called().stream().filter(key -> !isExempt(key)).toList());
    methods.keySet().removeAll(withTheirStubs(watch.called()));
    methods.keySet().removeIf(ReleasedClassesTest::isExempt);
    assertThat(methods.values().stream().map(Surface.Method::signature).filter(released::contains))
        .as("released methods that no program calls")
        .isEmpty();
  }

  /** Woven code calls {@code ClpOps.car} where its source calls {@code Clp.car}. */
  private static Set<String> withTheirStubs(Set<String> called) {
    Set<String> covered = new HashSet<>(called);
    for (String key : called) {
      if (key.contains("Ops.")) {
        String stub = key.replace("Ops.", ".").replace("Ldev/clp/internal/heap/Memory;)", ")");
        covered.addAll(List.of(stub, stub.replace("/internal/ops/", "/")));
      }
    }
    return covered;
  }

  /** Nothing calls an annotation's elements, and a main method would end the process. */
  private static boolean isExempt(String key) {
    return ROUTINE_METHODS.contains(key.substring(key.indexOf('.') + 1, key.indexOf('(')))
        || key.startsWith("dev/clp/ListFunction.")
        || key.startsWith("dev/clp/ListRecord.")
        || key.contains("Main.main(");
  }

  /** Compiles one package with the present processor, against the other's released classes. */
  private Path weaveAnew(Release release, String packageName) throws IOException {
    Path classes = Files.createDirectories(scratch.resolve(release + "-" + packageName));
    Path others = Files.createDirectories(scratch.resolve(release + "-beside-" + packageName));
    for (Path file : ClassFiles.filesUnder(release.classes(), ".class")) {
      Path name = release.classes().relativize(file);
      if (!name.startsWith(packageName)) {
        Files.createDirectories(others.resolve(name).getParent());
        Files.copy(file, others.resolve(name));
      }
    }
    String classPath = others + File.pathSeparator + System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(List.of("-processor", "dev.clp.processor.ClpProcessor"));
    arguments.addAll(List.of("-cp", classPath, "-d", classes.toString()));
    release.sources(packageName).forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return classes;
  }

  /** The classes of the overlay hide the release's own. */
  private void run(Release release, Path overlay, HeapPolicy policy) throws IOException {
    URL[] folders = {overlay.toUri().toURL(), release.classes().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(folders, getClass().getClassLoader())) {
      programsIn(release, overlay).forEach(program -> run(loader, program, policy));
    }
  }

  /** The programs that the overlay has a version of, or all if it has none. */
  private static List<String> programsIn(Release release, Path overlay) throws IOException {
    Path clients = overlay.resolve("client");
    List<String> programs =
        release.sources("client").stream()
            .map(source -> source.getFileName().toString().replace(".java", ""))
            .filter(
                name -> Files.notExists(clients) || Files.exists(clients.resolve(name + ".class")))
            .toList();
    assertThat(programs).isNotEmpty();
    return programs;
  }

  private void run(ClassLoader loader, String program, HeapPolicy policy) {
    try (Heap heap = Heap.create(policy)) {
      heap.run(() -> callMain(loader, "client." + program));
      heap.verify();
    }
  }

  private void callMain(ClassLoader loader, String className) {
    try {
      String[] arguments = {scratch.toString()};
      loader
          .loadClass(className)
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw new AssertionError(className + " failed: " + e.getCause(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }
}
