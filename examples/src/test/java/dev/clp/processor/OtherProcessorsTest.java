package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another processor stands before clp's and claims annotations, so javac may never start ours. */
class OtherProcessorsTest {
  private static final class Claimer extends AbstractProcessor {
    private final String claimed;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ListFunction class Main { void run() {} }",
        "class Main { @Term long kept; }",
        "class Main { static final Root KEPT = Root.of(list(1)); }",
        "class Main { TermFunction first = Clp::car; }",
        "@ListRecord interface Main { int size(); }"
      })
  void listCodeIsNeverLeftUnwoven(String source) throws IOException {
    assertThat(compile("*", source).summary()).containsExactly("Main.java:1: processor-skipped");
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
    assertThat(Programs.call(new Build(directory), Programs.STRESS, "Main", "run"))
        .isEqualTo("(1)");
  }

  private Build.Outcome compile(String claimed, String source) throws IOException {
    Build build =
        new Build(directory)
            .withProcessors(() -> List.of(new Claimer(claimed), new ClpProcessor()));
    return build.compile(
        build.write("Main.java", source), build.write("Own.java", "@interface Own {}"));
  }
}
