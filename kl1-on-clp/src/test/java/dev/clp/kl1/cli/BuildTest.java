package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  private static final String COUNTER =
      """
      go(N) :- count(N, 0, Sum), unix:argv(Arguments), show(Sum-Arguments).
      count(0, Sum, Total) :- Total = Sum.
      count(N, Sum, Total) :- N > 0 | count(~(N - 1), ~(Sum + N), Total).
      """;

  @TempDir Path directory;

  @Test
  void jarRunsAloneAndHoldsOnlyWhatItNeeds() throws Exception {
    String source = Kl1.write(directory, COUNTER);
    assertThat(build("app.jar", "--goal", "go(100000)", source)).isEqualTo(Outcome.success(""));
    Files.delete(Path.of(source));
    assertThat(java("-jar", "app.jar", "--stats", "--", "x"))
        .isEqualTo("5000050000-[\"--stats\",\"--\",\"x\"]");
    try (ZipFile jar = new ZipFile(directory.resolve("app.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/licenses/byte-buddy/ASM", "META-INF/licenses/byte-buddy/LICENSE")
          .allMatch(name -> name.matches("(META-INF|dev/clp|net/bytebuddy/jar/asm)/.*"))
          .noneMatch(name -> name.matches(".*/(debugger/|Repl|Check|Trace|JarWriter).*"));
    }
  }

  @Test
  void jarKeepsItsDialectAndIsTheSameFromAnyFolder() throws Exception {
    String text = ":- module m.\n:- public go/0.\ngo :- display_console({f,a}) | true.\n";
    for (String name : List.of("one", "two")) {
      Path source = Files.createDirectory(directory.resolve(name)).resolve("m.kl1");
      Files.writeString(source, text);
      build(name + ".jar", "--dialect", "pdss", "--goal", "m:go", source.toString());
    }
    assertThat(directory.resolve("one.jar")).hasSameBinaryContentAs(directory.resolve("two.jar"));
    assertThat(java("-jar", "one.jar")).isEqualTo("f(a)\n");
  }

  @Test
  void failedBuildChangesNothing() throws IOException {
    Path jar = Files.writeString(directory.resolve("app.jar"), "older");
    String source = Kl1.write(directory, "main :- missing.\n");
    Outcome outcome = build("app.jar", source);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("undefined predicate main:missing/0");
    assertThat(jar).hasContent("older");

    Kl1.write(directory, "main.\n");
    assertThat(build("none/app.jar", source).err()).startsWith("kl1: error: cannot write");
    assertThat(build(".", source).err()).contains("no ordinary file");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("app.jar", "test.kl1");
  }

  @Test
  void sourceIsNeverOverwritten() throws IOException {
    Path other = Path.of(Kl1.write(directory, "main.\n"));
    Path source = Files.copy(other, directory.resolve("program"));
    Files.createSymbolicLink(directory.resolve("link.jar"), source);
    for (String output : List.of("program", "link.jar", "test.kl1")) {
      assertThat(build(output, source.toString()).err()).contains("would overwrite the source");
    }
    assertThat(source).content().endsWith("main.\n");
    assertThat(other).content().endsWith("main.\n");
  }

  @Test
  void plainRunLoadsNoLibraryOfTheCommandLine() throws Exception {
    String source = Kl1.write(directory, "main :- show(hello).\n");
    String classPath = System.getProperty("java.class.path");
    assertThat(java("-verbose:class", "-cp", classPath, Kl1Main.class.getName(), "run", source))
        .contains("hello", "dev.clp.kl1.cli.RunCommand")
        .doesNotContain("] picocli.", "] org.jline.", "] dev.clp.kl1.debugger.");
  }

  private Outcome build(String output, String... rest) {
    List<String> words = new ArrayList<>(List.of("build", "-o"));
    words.add(directory.resolve(output).toString());
    words.addAll(List.of(rest));
    return Kl1.command(NORMAL, words.toArray(new String[0]));
  }

  private String java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
