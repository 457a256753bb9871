package dev.clp.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that are within the JVM's limits only until they are woven. */
class JvmLimitsTest {
  @TempDir Path directory;

  @Test
  void aFunctionWithNoRoomForTheHeapParameterIsCalledAsItIs() throws IOException {
    Build build = new Build(directory);
    String source =
        """
        @ListFunction class Wide {
          static String wide(%1$s int last) { return print(list(last)); }
          String open(%2$s int other, int last) { return print(list(last)); }
          static String run() { return wide(%3$s 7) + new Wide().open(%3$s 8) + print(NIL); }
        }
        """
            .formatted(
                repeated(127, index -> "long a" + index + ", "),
                repeated(126, index -> "long a" + index + ", "),
                "0, ".repeat(127));
    build.compileCleanly(build.write("Wide.java", source));
    assertThat(Programs.call(build, Programs.STRESS, "Wide", "run")).isEqualTo("(7)(8)nil");
  }

  @Test
  void tooManyConstantsAreAnError() throws IOException {
    // Each symbol takes two constants before it is woven, and one more afterwards.
    String methods =
        repeated(
            24,
            method ->
                "void m%d() { %s }"
                    .formatted(
                        method,
                        repeated(1000, index -> "symbol(\"s" + method + "_" + index + "\");")));
    assertRefused("@ListFunction class Big { " + methods + " }", "limit of 65,535 constants");
  }

  @Test
  void tooMuchCodeIsAnError() throws IOException {
    String body = "x = car(x);".repeat(12_000);
    assertRefused(
        "@ListFunction class Big { void m(@Term long x) { " + body + " } }",
        "m would pass the JVM's limit of 64k of code");
  }

  private void assertRefused(String source, String reason) throws IOException {
    Build build = new Build(directory);
    Build.Outcome outcome = build.compile(build.write("Big.java", source));
    assertThat(outcome.messages()).contains("[clp:cannot-weave] Cannot weave Big", reason);
    assertThat(build.classFiles()).isEmpty();
  }

  private static String repeated(int times, IntFunction<String> text) {
    return IntStream.range(0, times).mapToObj(text).collect(joining());
  }
}
