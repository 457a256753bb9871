package dev.clp.launch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.launch.Launcher.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClpLauncherTest {
  private static final Path PROGRAMS =
      Path.of("src/test/resources/dev/clp/processor/run").toAbsolutePath();

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"Basics", "LongLoop", "Holders", "Threads", "DeepRecursion"})
  void aProgramRunsInASmallJavaHeap(String name) throws Exception {
    String source = PROGRAMS.resolve(name + ".java").toString();
    Outcome outcome = Launcher.run(directory, "-Xmx128m -Dclp.stats=true", "clp", source);
    assertThat(outcome.out()).isEqualTo(Files.readString(PROGRAMS.resolve(name + ".out")));
    assertThat(outcome.err()).contains("function exit", "semi-static");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void aProgramOfTwoFilesIsCompiledAgainWhenEitherChanges() throws Exception {
    Path folder = Files.createDirectories(directory.resolve("my work/app"));
    Files.writeString(
        folder.resolve("Main.java"),
        """
        package app;
        @dev.clp.ListFunction
        public class Main {
          public static void main(String[] args) {
            Store.term = dev.clp.Clp.read(Store.text());
            System.out.print(dev.clp.Clp.print(Store.term) + args[0]);
            System.exit(3);
          }
        }
        """
            .replace("\n", "\r\n"),
        UTF_16);
    for (String text : new String[] {"(é)", "(ü)"}) {
      Files.writeString(
          folder.resolve("Store.java"),
          "\uFEFFpackage app; class Store { static @dev.clp.Term long term;"
              + (" static String text() { return \"" + text + "\"; } }"));
      assertThat(Launcher.run(directory, "", "clp", "my work/app/Main.java", "$HOME *"))
          .isEqualTo(new Outcome(3, text + "$HOME *", ""));
    }
  }

  @Test
  void aListRecordMayLieInAFileOfItsOwn() throws Exception {
    Files.writeString(
        directory.resolve("Point.java"), "@dev.clp.ListRecord interface Point { int x(); }");
    Files.writeString(directory.resolve("Unrelated.java"), "@ListRecord broken");
    Files.writeString(
        directory.resolve("Main.java"),
        """
        @dev.clp.ListFunction
        class Main {
          public static void main(String[] args) {
            System.out.print(PointRecord.x(PointRecord.make(7)));
          }
        }
        """);
    assertThat(Launcher.run(directory, "", "clp", "Main.java")).isEqualTo(new Outcome(0, "7", ""));
  }

  @Test
  void badUsageAndBadSourceGiveStatusTwoAndNoStackTrace() throws Exception {
    assertThat(Launcher.run(directory, "", "clp", "Missing.java"))
        .isEqualTo(new Outcome(2, "", "clp: Missing.java does not exist\n"));
    assertThat(Launcher.run(directory, "", "clp").status()).isEqualTo(2);

    Files.writeString(directory.resolve("Broken.java"), "class Broken {\n  int x = ;\n}");
    Outcome outcome = Launcher.run(directory, "", "clp", "Broken.java");
    assertThat(outcome.err()).contains("Broken.java:2: error").doesNotContain("\tat ");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aBadSettingGivesOneLineAndStatusTwo() throws Exception {
    String source = PROGRAMS.resolve("Basics.java").toString();
    Outcome outcome = Launcher.run(directory, "-Dclp.maxHeap=lots", "clp", source);
    assertThat(outcome.err()).startsWith("clp: ").contains("clp.maxHeap").hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(2);
  }
}
