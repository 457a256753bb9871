package dev.clp.benchmarks.apps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApplicationTest {
  @ParameterizedTest
  @EnumSource
  void bothVersionsPrintTheSameLine(Application application) {
    assertAgreement(application, HeapPolicy.defaults());
  }

  /** The others take over a second under stress, even at size 1. */
  @ParameterizedTest
  @EnumSource(names = {"BDD", "CHART", "DESTRUCT", "INFER"})
  void listCodeGivesThatLineUnderStress(Application application) {
    assertAgreement(application, HeapPolicy.defaults().withStress(true));
  }

  private static void assertAgreement(Application application, HeapPolicy policy) {
    String expected = outputOf(application.onPlainJava, application.tinySize);
    assertThat(expected).hasLineCount(1).containsPattern("[1-9]");
    try (Heap heap = Heap.create(policy)) {
      assertThat(heap.call(() -> outputOf(application.onClp, application.tinySize)))
          .isEqualTo(expected);
    }
  }

  private static String outputOf(Class<?> main, int size) {
    PrintStream original = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      AppProcess.run(main, Integer.toString(size));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(main.getSimpleName() + " failed", e);
    } finally {
      System.setOut(original);
    }
    return output.toString(UTF_8);
  }
}
