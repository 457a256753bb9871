package dev.clp.launch;

import static dev.clp.launch.Manual.README;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import dev.clp.launch.Launcher.Outcome;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Unpacks the archive outside the checkout, in a path with a space, and uses it there. */
@DisabledOnOs(WINDOWS)
class ArchiveIT {
  @TempDir static Path scratch;

  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = scratch.resolve("my tools");
    Path archive = Path.of(System.getProperty("clp.test.archive"));
    try (FileSystem zip =
            FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(baseName(archive)))) {
      for (Path entry : entries.toList()) {
        Path copy = home.resolve(entry.getName(0).relativize(entry).toString());
        Files.copy(entry, copy);
        Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
      }
    }
  }

  /** All but Maven's, which this build is one of. */
  static List<String> readmeCommands() throws IOException {
    return Manual.blocks(README, "sh").stream()
        .flatMap(String::lines)
        .filter(line -> !line.startsWith("mvn ") && !line.startsWith("bin/bench"))
        .toList();
  }

  /** A comment may promise the output, after "prints", or the status, after "exits with". */
  @ParameterizedTest
  @MethodSource("readmeCommands")
  void readmeCommandDoesWhatItsCommentSays(String line) throws Exception {
    Outcome outcome = shell(line);
    List<String> status = Manual.matches("#.* exits with (\\d+)", line);
    assertThat(outcome.status())
        .as(outcome.err())
        .isEqualTo(status.isEmpty() ? 0 : Integer.parseInt(status.get(0)));
    for (String promised : Manual.matches("#.* prints (.*)", line)) {
      assertThat(outcome.out()).isEqualToNormalizingWhitespace(promised);
    }
  }

  @Test
  void readmeProgramPrintsWhatItsCommentSaysThroughALink() throws Exception {
    Files.createSymbolicLink(scratch.resolve("linked"), home.resolve("bin/clp"));
    String promised = Manual.matches("// (.*\n)", Manual.blocks(README, "java").get(0)).get(0);
    assertThat(shell("cd examples/java && ../../../linked Squares.java"))
        .isEqualTo(new Outcome(0, promised, ""));
    assertThat(scratch.resolve("cache/clp")).isNotEmptyDirectory();
  }

  @Test
  void diagnosisFindsItsLibraries() throws Exception {
    assertThat(shell("bin/diagnosis --help").out()).contains("--size");
  }

  @Test
  void missingJarIsNamed() throws Exception {
    Outcome outcome = shell("mkdir ../part && cp -R bin ../part && ../part/bin/kl1 --help");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("kl1-on-clp.jar is missing");
  }

  @Test
  void windowsScriptsHaveWindowsLineEnds() throws IOException {
    for (String name : List.of("clp", "kl1", "ops5", "diagnosis", "common")) {
      assertThat(Files.readString(home.resolve("bin/" + name + ".cmd")))
          .startsWith("@echo off\r\n")
          .doesNotContainPattern("[^\r]\n");
    }
  }

  private static String baseName(Path archive) {
    return archive.getFileName().toString().replace(".zip", "");
  }

  private static Outcome shell(String line) throws IOException, InterruptedException {
    Map<String, String> environment =
        Map.of(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH"),
            "XDG_CACHE_HOME",
            scratch.resolve("cache").toString(),
            "KL1_HISTORY",
            "");
    return Launcher.run(home, environment, List.of("sh", "-c", line));
  }
}
