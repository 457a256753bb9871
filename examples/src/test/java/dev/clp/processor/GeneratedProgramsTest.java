package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dclp.test.programs=N} and {@code -Dclp.test.seed=S} search further. */
class GeneratedProgramsTest {
  private static final int PROGRAMS = Integer.getInteger("clp.test.programs", 12);
  private static final long FIRST_SEED = Long.getLong("clp.test.seed", 1);

  @TempDir Path directory;

  @Test
  void wovenCodeUnderStressAgreesWithAHeapThatNeverCollects() throws IOException {
    Build woven = new Build(directory.resolve("woven"));
    Build plain =
        new Build(directory.resolve("plain"))
            .dependingOn(Build.locationOf(NeverCollected.class))
            .withoutProcessor();
    Map<String, String> programs = new LinkedHashMap<>();
    List<Path> wovenSources = new ArrayList<>();
    List<Path> plainSources = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      String name = "Seed" + seed;
      programs.put(name, ProgramGenerator.generate(name, seed, false));
      Path source = woven.write(name + ".java", programs.get(name));
      wovenSources.add(source);
      String text =
          Files.readString(source).replace("dev.clp.Clp.*", NeverCollected.class.getName() + ".*");
      plainSources.add(Files.writeString(directory.resolve(name + ".java"), text));
    }
    woven.compileCleanly(wovenSources.toArray(Path[]::new));
    plain.compileCleanly(plainSources.toArray(Path[]::new));

    try (URLClassLoader wovenClasses = woven.loader();
        URLClassLoader plainClasses = plain.loader()) {
      programs.forEach((name, text) -> compare(name, text, wovenClasses, plainClasses));
    }
  }

  /**
   * Stores copy into semi-static cells, so here the oracle is the runtime when it has no need to
   * collect.
   */
  @Test
  void markingLosesNoSemiStaticCell() throws IOException {
    Build build = new Build(directory);
    List<Path> sources = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      String name = "Seed" + seed;
      sources.add(build.write(name + ".java", ProgramGenerator.generate(name, seed, true)));
    }
    build.compileCleanly(sources.toArray(Path[]::new));

    long cycles = 0;
    try (URLClassLoader stressed = build.loader();
        URLClassLoader relaxed = build.loader()) {
      for (Path source : sources) {
        String name = Programs.classNameOf(source);
        try (Heap marking = Heap.create(Programs.STRESS);
            Heap roomy = Heap.create(HeapPolicy.defaults().withSemiStaticCells(1 << 15))) {
          assertThat(marking.call(() -> Programs.invoke(stressed, name, "run")))
              .as(Files.readString(source))
              .isEqualTo(roomy.call(() -> Programs.invoke(relaxed, name, "run")));
          assertThat(roomy.statistics().runs(HeapStatistics.Collection.SEMI_STATIC)).isZero();
          cycles += marking.statistics().runs(HeapStatistics.Collection.SEMI_STATIC);
        }
      }
    }
    assertThat(cycles).isPositive();
  }

  private static void compare(String name, String text, ClassLoader woven, ClassLoader plain) {
    Object expected = Programs.invoke(plain, name, "run");
    NeverCollected.reset();
    try (Heap heap = Heap.create(Programs.STRESS)) {
      assertThat(heap.call(() -> Programs.invoke(woven, name, "run"))).as(text).isEqualTo(expected);
      assertThat(heap.statistics().peakWords()).isLessThan(heap.statistics().allocatedWords());
      heap.verify();
    }
  }
}
