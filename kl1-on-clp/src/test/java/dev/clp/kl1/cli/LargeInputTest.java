package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources and terms too deep for any recursion on the Java stack. */
class LargeInputTest {
  private static final int SIZE = 50_000;

  @TempDir Path directory;

  @Test
  void deepTermsAreReadBuiltMatchedUnifiedAndWritten() throws IOException {
    String clauses =
        String.format(
            "main :- check(%s, %s), X = 1. check(A, B) :- A = B, match(A, B). ",
            nested("X"), nested("1"));

    assertPrints(clauses + "match(A, A) :- A = " + nested("_") + " | show(A).", nested("1"));
  }

  @Test
  void longExpressionsAndConjunctionsCompile() throws IOException {
    String sum = "X" + "+1".repeat(SIZE);

    assertPrints(
        "main :- p(0). p(X) :- "
            + sum
            + " > 0 | "
            + "q, ".repeat(SIZE)
            + "show(~("
            + sum
            + ")). q.",
        Integer.toString(SIZE));
  }

  @Test
  void aPredicateMayHaveManyClauses() throws IOException {
    assertPrints(
        "main :- p(31415).\n" + each(i -> "p(" + i + ") :- show(" + -i + ").", "\n"), "-31415");
  }

  @Test
  void manyGoalsMayWaitForVariablesThatAreThenUnified() throws IOException {
    assertPrints(
        """
        main :- spawn(%d, [], Vs, 0, Sum), link(Vs), show(Sum).
        spawn(0, Vs, All, S0, S) :- All = Vs, S = S0.
        spawn(N, Vs, All, S0, S) :- N > 0 | S1 := V + S0, spawn(~(N - 1), [V|Vs], All, S1, S).
        link([V]) :- V = 1.
        link([V,W|Vs]) :- V = W, link([W|Vs]).
        """
            .formatted(SIZE),
        Integer.toString(SIZE));
  }

  private static String nested(String core) {
    return "f([".repeat(SIZE) + core + "])".repeat(SIZE);
  }

  private static String each(IntFunction<String> text, String separator) {
    return IntStream.range(0, SIZE).mapToObj(text).collect(joining(separator));
  }

  private void assertPrints(String clauses, String expected) throws IOException {
    assertThat(Kl1.command(NORMAL, "run", Kl1.write(directory, clauses)))
        .isEqualTo(Outcome.success(expected));
  }
}
