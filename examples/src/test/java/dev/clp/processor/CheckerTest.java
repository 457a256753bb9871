package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clp.processor.check.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
  private static final Pattern MARK = Pattern.compile("// error: ([a-z-]+)$");

  @TempDir Path directory;

  static List<Path> rejected() throws IOException {
    return Build.samples("reject");
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void reportsExactlyTheMarkedLines(Path sample) throws IOException {
    List<String> expected = new ArrayList<>();
    List<String> lines = Files.readAllLines(sample);
    for (int index = 0; index < lines.size(); index++) {
      Matcher mark = MARK.matcher(lines.get(index));
      if (mark.find()) {
        expected.add(sample.getFileName() + ":" + (index + 1) + ": " + mark.group(1));
      }
    }
    Build build = new Build(directory);

    Build.Outcome outcome = build.compile(sample);

    assertThat(expected).isNotEmpty();
    assertThat(outcome.summary()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(outcome.succeeded()).isFalse();
    assertThat(build.classFiles()).isEmpty();
  }

  @Test
  void followsTermsIntoACompiledLibrary() throws IOException {
    Build library = new Build(directory.resolve("library"));
    library.compileCleanly(
        library.write(
            "shelf/Shelf.java",
            """
            package shelf;
            @ListFunction public class Shelf {
              public @Term long top;
              public @Term long take(long count) { return top; }
              public static void each(@NoEscape Runnable action) { action.run(); }
              public static void someday(Runnable action) {}
            }
            """));
    Build user = new Build(directory.resolve("user")).dependingOn(library.classes());
    Path source =
        user.write(
            "User.java",
            """
            @ListFunction class User extends shelf.Shelf {
              long leak(@Term long x) {
                top = System.nanoTime();
                super.take(x);
                each(() -> print(x));
                someday(() -> print(x));
                return super.take(1);
              }
              public long take(long count) { return 0; }
            }
            """);

    assertThat(user.compile(source).summary())
        .containsExactlyInAnyOrder(
            "User.java:3: not-a-term",
            "User.java:4: term-escapes",
            "User.java:6: term-captured",
            "User.java:7: term-escapes",
            "User.java:9: term-mismatch");
  }

  @Test
  void reportsAllFilesInOneRunAndLeavesNoClass() throws IOException {
    Build build = new Build(directory);
    Path good = build.write("Good.java", "class Good { static @Term long x = cons(1, NIL); }");
    Path first = build.write("First.java", "class First { long x = cons(1, NIL); }");
    Path second = build.write("Second.java", "class Second { long x = cons(1, NIL); }");

    assertThat(build.compile(good, first, second).summary())
        .containsExactly("First.java:1: term-escapes", "Second.java:1: term-escapes");
    assertThat(build.classFiles()).isEmpty();
  }

  @Test
  void checksSourcesThatJavacFindsByItself() throws IOException {
    Build build = new Build(directory);
    Path helper = build.write("Helper.java", "class Helper { long x = cons(1, NIL); }");
    Path main = build.write("Main.java", "class Main { Helper helper; }");
    build.withOptions("-implicit:class", "-sourcepath", helper.getParent().toString());

    assertThat(build.compile(main).summary()).containsExactly("Helper.java:1: term-escapes");
    assertThat(build.classFiles()).isEmpty();
  }

  @Test
  void addsNothingToJavacsOwnErrors() throws IOException {
    Build build = new Build(directory);
    Path source =
        build.write(
            "Broken.java",
            """
            @ListFunction class Broken {
              @Term long run(@Term long x) {
                long y = missing(x, z -> z);
                cons(x);
                Lists.map(x, (a, b) -> cons(a, b));
                for (var each : absent) cons(each, y);
                return cons(unknown, y);
              }
            }
            """);

    assertThat(build.compile(source).summary())
        .isNotEmpty()
        .allMatch(line -> line.contains("compiler."));
  }

  @Test
  void saysWhatToWriteInstead() throws IOException {
    Build build = new Build(directory);
    Path source = build.write("Pair.java", "record Pair(@Term long first) {}");

    assertThat(build.compile(source).messages())
        .contains("[clp:record-component]", "Make first a Root");
  }

  @Test
  void theManualHasOneRowForEachTag() throws IOException {
    Pattern row = Pattern.compile("^\\| `(clp:[a-z-]+)` \\|", Pattern.MULTILINE);
    String manual = Files.readString(Path.of("..", "docs", "rules.md"));

    assertThat(row.matcher(manual).results().map(match -> match.group(1)))
        .containsExactlyElementsOf(Stream.of(Rule.values()).map(Rule::tag).toList());
  }

  @Test
  void exemptCodeDoesTagArithmeticAndItsWordsSuitEitherUse() throws IOException {
    Build build = new Build(directory);
    Path source =
        build.write(
            "Machine.java",
            """
            @dev.clp.internal.word.RawWords class Core {
              static long[] registers = new long[1];
              static long word(long term) { return registers[0] = term | NIL; }
            }
            @ListFunction class Machine {
              static long run(@Term long x) {
                cons(Core.word(x), Core.word(System.nanoTime()));
                return Core.word(x) + 1;
              }
              static long leak(@Term long x) { return x; }
            }
            """);

    assertThat(build.compile(source).summary()).containsExactly("Machine.java:10: term-escapes");
  }

  @Test
  void refusesTermsInJava25sNewPlaces() throws IOException {
    assumeTrue(Runtime.version().feature() >= 25);
    Build build = new Build(directory);
    Path source =
        build.write(
            "Early.java",
            """
            @ListFunction class Early {
              record Count(long value) {}
              @Term long term;
              Early(@Term long x, Object object) {
                term = x;
                this.term = x;
                super();
                term = x;
                if (object instanceof Count(@Term long forged)) {}
              }
            }
            """);

    assertThat(build.compile(source).summary())
        .containsExactly(
            "Early.java:5: early-store",
            "Early.java:6: early-store",
            "Early.java:9: misplaced-mark");
  }
}
