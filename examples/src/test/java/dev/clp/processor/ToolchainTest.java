package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clp.processor.Programs.Exit;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jacoco.agent.rt.RT;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.tools.ExecFileLoader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars under the real tools, each in a JVM of its own and with no special flag. */
class ToolchainTest {
  private static final String COUNTDOWN =
      """
      package app;
      @ListFunction public class Main {
        static @Term long history = NIL;
        static @Term long countdown(int n) {
          return n == 0 ? NIL : cons(n, countdown(n - 1));
        }
        static void neverCalled() {
          history = cons(1, history);
        }
        public static void main(String[] args) {
          history = Lists.reverse(countdown(3));
          System.out.println(print(history));
        }
      }
      """;
  private static final Exit COUNTED = new Exit(0, "(1 2 3)\n");
  private static final Exit SILENT = new Exit(0, "");
  private static final String STRESS = "-Dclp.stress=true";

  private static String allJar;

  @TempDir Path directory;

  @BeforeAll
  static void findJar() throws IOException {
    Path processor = Build.locationOf(ClpProcessor.class);
    assumeTrue(Files.isRegularFile(processor), "these tests need the package phase");
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(processor.getParent(), "*-all.jar")) {
      allJar = jars.iterator().next().toString();
    }
  }

  @Test
  void theAllJarBuildsANamedModule() throws Exception {
    Build build = new Build(directory);
    String module = build.write("module-info.java", "module app { requires dev.clp; }").toString();
    String main = build.write("app/Main.java", COUNTDOWN).toString();
    String classes = build.classes().toString();
    String runtime = Build.RUNTIME.toString();

    assertThat(
            Programs.launch(
                "javac", "-processorpath", allJar, "-p", runtime, "-d", classes, module, main))
        .isEqualTo(SILENT);
    assertThat(Programs.launch("java", STRESS, "-p", build.classPath(), "-m", "app/app.Main"))
        .isEqualTo(COUNTED);
  }

  @Test
  void withoutAnOutputDirectoryClassesAreWovenBesideTheirSources() throws Exception {
    Path main = new Build(directory).write("app/Main.java", COUNTDOWN);
    String classPath = Build.joined(List.of(Build.RUNTIME, main.getParent().getParent()));

    Exit compiled =
        Programs.launch(
            "javac",
            "-Xlint:all",
            "-s",
            main.getParent().getParent().toString(),
            "-processorpath",
            allJar,
            "-cp",
            Build.RUNTIME.toString(),
            main.toString());

    assertThat(compiled).isEqualTo(SILENT);
    assertThat(Programs.launch("java", "-cp", classPath, "app.Main")).isEqualTo(COUNTED);
  }

  @Test
  void aPluginThatCannotWeaveRefusesAllListCode() throws Exception {
    Build build = new Build(directory);
    List<String> sources =
        List.of(
            "@ListFunction class C0 { void run() {} }",
            "class C1 { @Term long kept; }",
            "class C2 { static final Root KEPT = Root.of(list(1)); }",
            "class C3 { TermFunction first = Clp::car; }",
            "@ListRecord interface C4 { int size(); }");
    Path file = build.write("All.java", String.join("\n", sources));

    Exit compiled =
        Programs.launch(
            "javac",
            "-J--limit-modules=jdk.compiler,jdk.zipfs",
            "-processor",
            OtherProcessorsTest.Claimer.class.getName(),
            "-processorpath",
            allJar + File.pathSeparator + Build.locationOf(OtherProcessorsTest.class),
            "-cp",
            Build.RUNTIME.toString(),
            file.toString());

    assertThat(compiled.status()).isOne();
    for (int line = 1; line <= sources.size(); line++) {
      assertThat(compiled.output()).contains(line + ": error: [clp:processor-skipped]");
    }
  }

  @Test
  void noJarBringsALibraryUnderItsOwnName() throws IOException {
    for (String path : List.of(allJar, Build.RUNTIME.toString())) {
      try (JarFile jar = new JarFile(path)) {
        assertThat(jar.stream().map(JarEntry::getName).filter(name -> !name.startsWith("dev/clp/")))
            .noneMatch(name -> name.endsWith(".class") && !name.equals("module-info.class"));
      }
    }
  }

  @Test
  void eclipsesCompilerWarnsAndTheAgentWeavesItsClasses() throws Exception {
    Build build = new Build(directory);
    Path samples = Build.samples("woven").get(0).getParent();
    String classes = build.classes().toString();
    List<String> programs =
        Build.samples("woven").stream()
            .map(Programs::classNameOf)
            .filter(name -> !name.equals("Support"))
            .toList();
    String calls = programs.stream().map(name -> name + ".main(a);").collect(Collectors.joining());
    Path all =
        build.write(
            "All.java",
            "class All { public static void main(String[] a) throws Exception {" + calls + "} }");

    // Without javac's module, as in an IDE that runs on a JRE.
    Exit compiled =
        Programs.launch(
            "java",
            "-XX:TieredStopAtLevel=1",
            "--limit-modules",
            "java.se,jdk.zipfs",
            "-jar",
            Build.locationOf(BatchCompiler.class).toString(),
            "-17",
            "-cp",
            Build.RUNTIME + File.pathSeparator + allJar,
            "-d",
            classes,
            "-s",
            classes,
            samples.toString(),
            all.toString());

    assertThat(compiled.output()).contains("[clp:needs-javac]");
    assertThat(compiled.status()).as(compiled.output()).isZero();
    assertThat(Programs.launch("java", "-cp", build.classPath(), "All").output())
        .contains("NotWovenException");
    assertThat(
            Programs.launch(
                "java", "-javaagent:" + allJar, STRESS, "-cp", build.classPath(), "All"))
        .isEqualTo(SILENT);
  }

  @Test
  void theAgentWeavesOnlyTheNamedPackagesAndNothingTwice() throws Exception {
    Build plain = new Build(directory.resolve("plain")).withoutProcessor();
    plain.compileCleanly(plain.write("app/Main.java", COUNTDOWN));
    Build woven = new Build(directory.resolve("woven"));
    woven.compileCleanly(woven.write("app/Main.java", COUNTDOWN));

    assertThat(runWithAgent(plain, "=other,app")).isEqualTo(COUNTED);
    assertThat(runWithAgent(plain, "=ap").output()).contains("NotWovenException");
    assertThat(runWithAgent(woven, "")).isEqualTo(COUNTED);
  }

  @Test
  void theAgentRefusesAClassThatItCannotWeave() throws Exception {
    Build build = new Build(directory).withoutProcessor();
    build.compileCleanly(build.write("app/Main.java", COUNTDOWN));
    Path classFile = build.classes().resolve("app/Main.class");
    byte[] bytes = Files.readAllBytes(classFile);
    int majorVersion = 7;
    bytes[majorVersion] = 120;
    Files.write(classFile, bytes);

    Exit exit = runWithAgent(build, "");

    assertThat(exit.output()).contains("[clp:cannot-weave]", "version 120", "--release");
    assertThat(exit.status()).isNotZero();
  }

  @Test
  void jacocoSeesTheUsersMethodsAndLines() throws Exception {
    Build build = new Build(directory).withOptions("-Aclp.passHeap=false");
    build.compileCleanly(build.write("app/Main.java", COUNTDOWN));
    File data = directory.resolve("jacoco.exec").toFile();
    String agent = "-javaagent:" + Build.locationOf(RT.class) + "=destfile=" + data;

    assertThat(Programs.launch("java", agent, "-cp", build.classPath(), "app.Main"))
        .isEqualTo(COUNTED);

    ExecFileLoader executions = new ExecFileLoader();
    executions.load(data);
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(executions.getExecutionDataStore(), coverage)
        .analyzeAll(build.classes().resolve("app/Main.class").toFile());
    IClassCoverage main = coverage.getClasses().iterator().next();
    assertThat(main.getMethods())
        .extracting(method -> method.getName() + " " + method.getMethodCounter().getCoveredCount())
        .containsExactlyInAnyOrder(
            "<clinit> 1", "<init> 0", "countdown 1", "neverCalled 0", "main 1");
    assertThat(main.getLine(8).getStatus()).isEqualTo(ICounter.NOT_COVERED);
    assertThat(main.getLine(11).getStatus()).isEqualTo(ICounter.FULLY_COVERED);
  }

  private static Exit runWithAgent(Build build, String options) throws Exception {
    String agent = "-javaagent:" + allJar + options;
    return Programs.launch("java", agent, STRESS, "-cp", build.classPath(), "app.Main");
  }
}
