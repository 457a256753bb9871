package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** javac runs again with every warning an error, and finds its earlier output on the class path. */
class SecondRunTest {
  private static final String MAIN =
      """
      package app; %s
      @ListFunction class Main {
        static @Term long kept;
        static String run() { kept = PointRecord.make(%s); return print(kept); }
      }
      """;

  @TempDir Path directory;
  private Build build;
  private Path point;
  private Path main;

  @BeforeEach
  void compileOnce() throws IOException {
    build = new Build(directory).withOptions("-Xlint:all", "-Werror");
    point = build.write("app/Point.java", "package app; @ListRecord interface Point { int x(); }");
    main = build.write("app/Main.java", MAIN.formatted("", "1"));
    build.compileCleanly(point, main);
  }

  @Test
  void nothingHasChanged() throws IOException {
    assertCompilesAndPrints("1)", point, main);
  }

  @Test
  void aRecordHasChanged() throws IOException {
    build.write("app/Point.java", "package app; @ListRecord interface Point { int x(); int y(); }");
    build.write("app/Main.java", MAIN.formatted("", "1, 2"));
    assertCompilesAndPrints("1 2)", point, main);
  }

  @Test
  void aRecordsClassIsImported() throws IOException {
    build.write("app/Main.java", MAIN.formatted("import static app.PointRecord.make;", "3"));
    assertCompilesAndPrints("3)", point, main);
  }

  @Test
  void aRunInBetweenHasFailed() throws IOException {
    build.write("app/Main.java", MAIN.formatted("", "missing"));
    assertThat(build.compile(point, main).succeeded()).isFalse();
    build.write("app/Main.java", MAIN.formatted("", "4"));
    assertCompilesAndPrints("4)", point, main);
  }

  @Test
  void theGeneratedSourcesAreNamedToo() throws IOException {
    Path record = build.classes().resolve("app/PointRecord.java");
    assertCompilesAndPrints(
        "1)", point, main, record, record.resolveSibling("Main$$ClpRoots.java"));
    build.write("app/Point.java", "package app; @ListRecord interface Point { int y(); }");
    assertThat(build.compile(point, record).messages()).contains("generated it, delete it");
  }

  private void assertCompilesAndPrints(String end, Path... sources) throws IOException {
    build.compileCleanly(sources);
    assertThat(Programs.call(build, Programs.STRESS, "app.Main", "run").toString()).endsWith(end);
  }
}
