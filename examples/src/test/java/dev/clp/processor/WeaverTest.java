package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.clp.HeapPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs under {@code woven} check their own answers; those under {@code run} print them. */
class WeaverTest {
  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> everyConstructSurvivesStress() throws IOException {
    return selfChecking(new Build(directory), Build.samples("woven"));
  }

  @TestFactory
  Stream<DynamicTest> everyConstructSurvivesStressWithoutTwins() throws IOException {
    Build build = new Build(directory).withOptions("-Aclp.passHeap=false");
    return selfChecking(build, Build.samples("woven"));
  }

  @TestFactory
  Stream<DynamicTest> java25Constructs() throws IOException {
    assumeTrue(Runtime.version().feature() >= 25);
    return selfChecking(new Build(directory), Build.samples("woven25"));
  }

  @TestFactory
  Stream<DynamicTest> programsPrintTheirAnswersInASmallHeap() throws IOException {
    List<Path> programs = Build.samples("run");
    Build build = new Build(directory).compileCleanly(programs.toArray(Path[]::new));
    return programs.stream()
        .map(
            source -> dynamicTest(Programs.classNameOf(source), () -> expectOutput(build, source)));
  }

  @Test
  void readingRecordsTakesNoScope() throws IOException {
    Build build = new Build(directory);
    build.compileCleanly(
        build.write(
            "Reader.java",
            """
            @ListRecord interface Link { @Term long next(); int weight(); }
            @ListFunction class Reader {
              static int weigh(@Term long link) {
                int sum = 0;
                for (; LinkRecord.is(link); link = LinkRecord.next(link)) {
                  sum += LinkRecord.weight(link);
                }
                return sum;
              }
            }
            """));

    assertThat(build.disassemble("Reader") + build.disassemble("LinkRecord"))
        .contains("LinkRecord.next:(JLdev/clp/internal/heap/Memory;)J", "RecordsOps.get")
        .doesNotContainPattern("Scopes\\.(?!heap)");
  }

  @Test
  void aShortListNeedsNoArrayAndItsSymbolsNoLookUp() throws IOException {
    String code =
        woven(
            """
            static @Term long sum(@Term long left, @Term long right) {
              return list(
                  symbol("+"), left, right);
            }
            """);

    assertThat(code).contains("ClpOps.conses:(JJJJ").doesNotContain("newarray", "ClpOps.symbol");
  }

  @Test
  void aFewCellsForEachFrameTakeNoScope() throws IOException {
    String code =
        woven(
            """
            static @Term long rotate(@Term long tree) {
              return isCons(tree) ? cons(cdr(tree), car(tree)) : tree;
            }

            static @Term long descend(@Term long tree, int path) {
              if (!isCons(tree)) return tree;
              return path % 2 == 0
                  ? rotate(cons(descend(car(tree), path / 2), cdr(tree)))
                  : rotate(cons(car(tree), descend(cdr(tree), path / 2)));
            }
            """);

    assertThat(code).contains("ClpOps.cons").doesNotContainPattern("Scopes\\.(?!heap)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return n == 0 ? x : car(cons(f(x, n - 1), f(x, n - 1)));",
        "return n == 0 ? x : car(cons(f(x, n - 1), g(x, n)));",
        "return n == 0 ? x : car(cons(f(x, n - 1), Lists.reverse(x)));"
      })
  void garbageThatOutgrowsTheStackTakesAScope(String body) throws IOException {
    String code =
        woven(
            """
            static @Term long f(@Term long x, int n) { %s }
            static @Term long g(@Term long x, int n) { return n == 0 ? x : car(list(g(x, n - 1))); }
            """
                .formatted(body));

    assertThat(code).contains("Scopes.enter");
  }

  @Test
  void realStackOverflowLeavesTheHeapSound() throws Exception {
    Build build = new Build(directory);
    build.compileCleanly(
        build.write(
            "Overflow.java",
            """
            @ListFunction class Overflow {
              static @Term long last;

              static @Term long dive(@Term long cell, int depth) {
                long own = list(depth, cell);
                last = list(symbol("last"));
                setCar(cell, list(symbol("changed")));
                return cons(dive(cell, depth + 1), own);
              }

              static String run() {
                long kept = read("((original) kept)");
                int overflows = 0;
                for (int round = 0; round < 3; round++) {
                  try {
                    dive(kept, 0);
                  } catch (StackOverflowError e) {
                    overflows++;
                  }
                  Heap.current().verify();
                }
                return print(list(overflows, kept, last));
              }
            }
            """));

    for (HeapPolicy policy : List.of(HeapPolicy.defaults(), Programs.STRESS)) {
      FutureTask<Object> run =
          new FutureTask<>(() -> Programs.call(build, policy, "Overflow", "run"));
      new Thread(null, run, "shallow", 256 * 1024).start();
      assertThat(run.get()).isEqualTo("(3 ((changed) kept) (last))");
    }
  }

  private String woven(String methods) throws IOException {
    Build build = new Build(directory);
    build.compileCleanly(
        build.write("Sample.java", "@ListFunction class Sample {" + methods + "}"));
    return build.disassemble("Sample");
  }

  private static Stream<DynamicTest> selfChecking(Build build, List<Path> programs)
      throws IOException {
    Path shared = Build.samples("woven").get(0).getParent();
    build.withOptions("-implicit:class", "-sourcepath", shared.toString());
    build.compileCleanly(programs.toArray(Path[]::new));
    return programs.stream()
        .map(Programs::classNameOf)
        .filter(name -> !name.equals("Support"))
        .map(name -> dynamicTest(name, () -> Programs.runMain(build, Programs.STRESS, name)));
  }

  private static void expectOutput(Build build, Path source) throws Exception {
    String name = Programs.classNameOf(source);
    String expected = Files.readString(source.resolveSibling(name + ".out"));

    assertThat(Programs.launch("java", "-Dclp.maxHeap=64m", "-cp", build.classPath(), name))
        .isEqualTo(new Programs.Exit(0, expected));
  }
}
