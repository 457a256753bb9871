package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.processor.weave.model.Optimisation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Switching optimisations off changes the code, and never its answers. */
class OptimisationsTest {
  private static final int GENERATED_PROGRAMS = 2;

  @TempDir static Path directory;

  private static Build optimised;
  private static List<Object> answers;

  @BeforeAll
  static void runWithAllOn() throws IOException {
    optimised = compile(new Build(directory.resolve("optimised")));
    answers = run(optimised, HeapPolicy.defaults());
  }

  static Stream<String> switches() {
    return Stream.concat(
        Stream.of(Optimisation.values()).map(Optimisation::optionName), Stream.of("all"));
  }

  @ParameterizedTest
  @MethodSource("switches")
  void answersAreTheSameWithout(String name) throws IOException {
    Build build = compile(without(name));

    assertThat(codeOf(build)).as("the switch must do something").isNotEqualTo(codeOf(optimised));
    assertThat(run(build, HeapPolicy.defaults())).isEqualTo(answers);
    assertThat(run(build, Programs.STRESS)).isEqualTo(answers);
  }

  @Test
  void anUnknownNameIsAnErrorThatListsTheKnownOnes() throws IOException {
    Build build = without("builders,tail-calls");

    Build.Outcome outcome = build.compile(build.write("Empty.java", "class Empty {}"));

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages()).contains("not \"tail-calls\"", "loop-peeling, pass-heap");
  }

  private static Build without(String names) throws IOException {
    return new Build(directory.resolve(names)).withOptions("-Aclp.diagnostic.disable=" + names);
  }

  private static Build compile(Build build) throws IOException {
    List<Path> sources = new ArrayList<>(Build.samples("woven"));
    build.withOptions("-implicit:class", "-sourcepath", sources.get(0).getParent().toString());
    for (int seed = 1; seed <= GENERATED_PROGRAMS; seed++) {
      String text = ProgramGenerator.generate("Seed" + seed, seed, seed % 2 == 0);
      sources.add(build.write("Seed" + seed + ".java", text));
    }
    return build.compileCleanly(sources.toArray(Path[]::new));
  }

  /** The samples throw on a wrong answer, and the generated programs return theirs. */
  private static List<Object> run(Build build, HeapPolicy policy) throws IOException {
    for (Path sample : Build.samples("woven")) {
      if (!sample.endsWith("Support.java")) {
        Programs.runMain(build, policy, Programs.classNameOf(sample));
      }
    }
    List<Object> results = new ArrayList<>();
    for (int seed = 1; seed <= GENERATED_PROGRAMS; seed++) {
      results.add(Programs.call(build, policy, "Seed" + seed, "run"));
    }
    return results;
  }

  private static byte[] codeOf(Build build) throws IOException {
    return Files.readAllBytes(build.classes().resolve("Optimised.class"));
  }
}
