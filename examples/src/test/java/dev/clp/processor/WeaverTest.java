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

/**
 * The programs under {@code woven} check their own answers, and those under {@code run} print them.
 * Those under {@code listings} have their whole plan and code beside them.
 */
class WeaverTest {
  private static final Path LISTINGS = Path.of("src/test/resources/dev/clp/processor/listings");
  private static final String RECORD_PROPERTY = "clp.test.recordListings";

  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> everyConstructSurvivesStress() throws IOException {
    return selfChecking(new Build(directory), Build.samples("woven"));
  }

  @TestFactory
  Stream<DynamicTest> everyConstructSurvivesStressWithoutPassingTheHeap() throws IOException {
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

  @TestFactory
  Stream<DynamicTest> plansAndCodeAreAsListed() throws IOException {
    return Build.samples("listings").stream()
        .map(source -> dynamicTest(Programs.classNameOf(source), () -> expectListing(source)));
  }

  @Test
  void printsOnlyThePlansThatAreAskedFor() throws IOException {
    Build build = new Build(directory).withOptions("-Aclp.diagnostic.printPlan=p.Outer$Inner");
    Path source =
        build.write(
            "p/Outer.java",
            "package p; class Outer { @Term long one; class Inner { @Term long two; } }");

    assertThat(build.compile(source).messages())
        .isEqualToIgnoringWhitespace(
            "Note: class p.Outer$Inner field two: a root, from Outer$Inner$$ClpRoots");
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

  private void expectListing(Path source) throws IOException {
    String name = Programs.classNameOf(source);
    String listing = Listings.of(new Build(directory.resolve(name)), source);
    Path expected = LISTINGS.resolve(name + ".txt");
    if (Boolean.getBoolean(RECORD_PROPERTY)) {
      Files.writeString(expected, listing);
    }

    assertThat(Files.writeString(directory.resolve(name + ".txt"), listing))
        .as("If the change is meant, run this test with -D%s and read git diff", RECORD_PROPERTY)
        .hasSameTextualContentAs(expected);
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
