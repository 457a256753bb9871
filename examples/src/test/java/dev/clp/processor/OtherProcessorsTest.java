package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another processor stands before clp's and claims annotations, so javac may never start ours. */
class OtherProcessorsTest {
  private static final String EVERY_KIND =
      """
      @ListFunction class Main {
        @ListRecord("box") interface Box { @Term long content(); }
        static @Term long kept = NIL;
        static String run() {
          kept = list(BoxRecord.make(list(1)));
          return print(Lists.map(kept, each -> each));
        }
      }
      """;

  public static class Claimer extends AbstractProcessor {
    private final String claimed;

    public Claimer() {
      this("*");
    }

    Claimer(String claimed) {
      this.claimed = claimed;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of(claimed);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
      return true;
    }
  }

  @TempDir Path directory;

  @Test
  void theRulesAreCheckedAllTheSame() throws IOException {
    Build.Outcome outcome =
        compile("Own", "@Own class Main { void keep() {\n long[] kept = {list(1)}; } }");
    assertThat(outcome.summary())
        .contains("Main.java:2: term-escapes", "Main.java:2: outside-list-function");
  }

  @Test
  void listCodeIsGeneratedForAndWovenAllTheSame() throws IOException {
    assertThat(compile("*", EVERY_KIND).messages()).isEmpty();
    assertThat(run()).isEqualTo("(#(box (1)))");
  }

  @Test
  void listCodeWithNoAnnotationOfOursIsWovenToo() throws IOException {
    String source =
        """
        @Own class Main {
          static final Root KEPT = Root.of(list(1));
          static String run() { return KEPT.toString(); }
        }
        """;
    assertThat(compile("Own", source).messages()).isEmpty();
    assertThat(run()).asString().contains("(1)");
  }

  @Test
  void aProcessorThatIsStartedInALaterRoundRepeatsNothing() throws IOException {
    Claimer writer =
        new Claimer("Own") {
          @Override
          @SuppressWarnings("DoNotClaimAnnotations")
          public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
            if (!found.isEmpty()) {
              try (Writer out = processingEnv.getFiler().createSourceFile("Main").openWriter()) {
                out.write(Build.IMPORTS + EVERY_KIND);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
            return super.process(found, round);
          }
        };
    Build build = new Build(directory).withProcessors(() -> List.of(writer, new ClpProcessor()));
    build.compileCleanly(build.write("Own.java", "@Own @interface Own {}"));
    assertThat(run()).isEqualTo("(#(box (1)))");
  }

  @Test
  void plainCodeIsLeftAlone() throws IOException {
    assertThat(compile("*", "@Own class Main { Heap heap = Heap.create(); }").messages()).isEmpty();
  }

  @Test
  void aProcessorThatClaimsOnlyItsOwnStandsInNoWay() throws IOException {
    String source =
        "@Own @ListFunction class Main { static String run() { return print(list(1)); } }";
    assertThat(compile("Own", source).messages()).isEmpty();
    assertThat(run()).isEqualTo("(1)");
  }

  private Object run() throws IOException {
    return Programs.call(new Build(directory), Programs.STRESS, "Main", "run");
  }

  private Build.Outcome compile(String claimed, String source) throws IOException {
    Build build =
        new Build(directory)
            .withProcessors(() -> List.of(new Claimer(claimed), new ClpProcessor()));
    return build.compile(
        build.write("Main.java", source), build.write("Own.java", "@interface Own {}"));
  }
}
