package dev.clp.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows that the snapshots see each kind of break, on a small API and its operations. */
class SnapshotTest {
  private static final String API =
      """
      package dev.clp;
      public final class Sample<E extends Number> extends Thread implements Comparable<E> {
        public static final @Term long NONE = 255;
        public enum Kind { FIRST, SECOND }
        public @interface Mark { int value() default 1; }
        public interface Visitor { void visit(); }
        public Sample() throws java.io.IOException {}
        public static <V> @Term long map(java.util.Map<V, ?> map, @Term long... terms) { return 0; }
        public int compareTo(E other) { return 0; }
        protected Object[] hook(@NoEscape Runnable action) { return null; }
        void internal() {}
        static class Hidden { public static class Inner {} }
      }
      """;

  private static final String OPERATIONS =
      """
      package dev.clp.internal.ops;
      public final class SampleOps {
        private SampleOps() {}
        @Allocates public static long make(dev.clp.internal.heap.Memory heap) { return 0; }
      }
      """;

  @TempDir Path scratch;

  @Test
  void theTextHasAllThatUsersCanReachAndReadsBack() throws IOException {
    String text =
        """
        dev.clp.Sample
          extends Thread
          implements Comparable<E>
          public final class<E extends Number>
          public static final @Term long NONE = 0x00000000000000FFL;
          public Sample() throws java.io.IOException;
          public int compareTo(E);
          protected Object[] hook(@NoEscape Runnable);
          public static <V> @Term long map(java.util.Map<V, ?>, @Term long...);

        dev.clp.Sample$Kind
          extends Enum<Sample$Kind>
          public static enum
          public static final Sample$Kind FIRST = ordinal 0;
          public static final Sample$Kind SECOND = ordinal 1;
          public static Sample$Kind valueOf(String);
          public static Sample$Kind[] values();

        dev.clp.Sample$Mark
          implements Annotation
          public static @interface
          public abstract int value() default 1;

        dev.clp.Sample$Visitor
          public static interface
          public abstract void visit();
        """;
    assertThat(snapshot(Surface.LIST_API, API)).hasToString(text);
    assertThat(Snapshot.parse(text)).hasToString(text);
  }

  static Stream<Arguments> breakingEdits() {
    return Stream.of(
        arguments("protected Object[]", "Object[]", "Removed from dev.clp.Sample", "hook"),
        arguments("public Sample()", "Sample()", "Removed from dev.clp.Sample", "Sample()"),
        arguments("extends Thread", "", "Removed from dev.clp.Sample", "extends Thread"),
        arguments("final class", "class", "Changed in dev.clp.Sample", "now: public class"),
        arguments("255", "254", "Changed in dev.clp.Sample", "FEL"),
        arguments("<V> @Term", "<V>", "Changed in dev.clp.Sample", "<V> long map"),
        arguments("@NoEscape", "", "Changed in dev.clp.Sample", "hook(Runnable)"),
        arguments("<V, ?>", "<V, V>", "Changed in dev.clp.Sample", "Map<V, V>"),
        arguments(
            "FIRST, SECOND", "FIRST, NEW, SECOND", "Changed in dev.clp.Sample$Kind", "= ordinal 2"),
        arguments("default 1", "default 2", "Changed in dev.clp.Sample$Mark", "default 2"),
        arguments("visit();", "visit(); void end();", "Added to dev.clp.Sample$Visitor", "end()"));
  }

  @ParameterizedTest
  @MethodSource("breakingEdits")
  void aBreakIsNamed(String before, String after, String heading, String detail)
      throws IOException {
    Snapshot edited = snapshot(Surface.LIST_API, API.replace(before, after));
    assertThat(snapshot(Surface.LIST_API, API).breaksIn(edited))
        .singleElement()
        .asString()
        .startsWith(heading)
        .contains(detail);
  }

  @Test
  void anAdditionIsNoBreakAndInternalsAreNotSeen() throws IOException {
    Snapshot released = snapshot(Surface.LIST_API, API);
    String source =
        API.replace("void internal()", "public void added()")
            .replace("Hidden", "Renamed")
            .replace("implements", "implements Cloneable,");
    Snapshot edited = snapshot(Surface.LIST_API, source);
    assertThat(released.breaksIn(edited)).isEmpty();
    assertThat(edited.minus(released))
        .hasToString("dev.clp.Sample\n  implements Cloneable\n  public void added();\n");
  }

  @Test
  void anOperationKeepsItsNameAndItsEffect() throws IOException {
    Snapshot released = snapshot(Surface.WOVEN_CODE, OPERATIONS);
    assertThat(released.breaksIn(snapshot(Surface.WOVEN_CODE, OPERATIONS.replace("make", "made"))))
        .containsExactly(
            """
            Removed from dev.clp.internal.ops.SampleOps
              was: public static long make(Memory);  // makes dynamic cells\
            """);
    String copying = OPERATIONS.replace("@Allocates", "@MayCopy");
    assertThat(released.breaksIn(snapshot(Surface.WOVEN_CODE, copying)))
        .containsExactly(
            """
            Changed in dev.clp.internal.ops.SampleOps
              was: public static long make(Memory);  // makes dynamic cells
              now: public static long make(Memory);  // makes cells of any kind\
            """);
  }

  private Snapshot snapshot(Surface surface, String source) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "sample");
    String name = surface == Surface.WOVEN_CODE ? "SampleOps.java" : "Sample.java";
    Path file = Files.writeString(folder.resolve(name), source);
    String runtime = ClassFiles.locationOf("dev.clp.Clp").toString();
    String[] arguments = {"-proc:none", "-cp", runtime, "-d", folder.toString(), file.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return surface.snapshotOf(ClassFiles.in(folder));
  }
}
