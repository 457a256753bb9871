package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shapes of program that the compiled engine treats specially. */
class JvmEngineTest {
  private static final String LISTS =
      """
      upto(I, N, L) :- I > N | L = [].
      upto(I, N, L) :- I =< N, J := I + 1 | L = [I|T], upto(J, N, T).
      length([], N) :- N = 0.
      length([_|T], N) :- length(T, M), N := M + 1.
      peek(X, R) :- wait(X) | R = bound.
      alternatively.
      peek(_, R) :- R = unbound.
      """;

  @TempDir Path directory;

  @Test
  void recursionAMillionDeepFitsTheJavaStack() throws IOException {
    String file = write("main :- upto(1, 1000000, L), length(L, N), show(N).");
    assertThat(Kl1.command(NORMAL, "run", "--engine", "jvm", file))
        .isEqualTo(Outcome.success("1000000"));
  }

  @Test
  void aThreadWithASmallStackIsEnough() throws Exception {
    String file = write("main :- upto(1, 100000, L), length(L, N), show(N).");
    FutureTask<Outcome> run =
        new FutureTask<>(() -> Kl1.command(NORMAL, "run", "--engine", "jvm", file));
    new Thread(null, run, "small", 256 * 1024).start();
    assertThat(run.get()).isEqualTo(Outcome.success("100000"));
  }

  @Test
  void returnedOutputsTakeNoVariableAndCallsNoRecord() throws IOException {
    String file = write("main :- upto(1, 500, L), length(L, N), show(N).");
    int listWords = 2 * 500;
    assertThat(statistic(file, "jvm", "allocatedWords")).isBetween(listWords, listWords + 400);
    assertThat(statistic(file, "emulator", "allocatedWords")).isGreaterThan(4 * listWords);
  }

  @Test
  void aVectorThatIsReadAndThenUpdatedStaysInPlace() throws IOException {
    String file =
        write(
            """
            main :- new_vector(V, 100), bump(5000, V, W), vector_element(W, 7, X), show(X).
            bump(0, V, W) :- W = V.
            bump(N, V, W) :- N > 0, M := N - 1 |
                vector_element(V, 7, X), Y := X + 1, set_vector_element(V, 7, Y, U), bump(M, U, W).
            """);
    assertBothPrint(file, "5000");
    assertThat(statistic(file, "jvm", "allocatedWords")).isLessThan(1000);
  }

  @Test
  void aReadThatWaitsKeepsTheOldVector() throws IOException {
    assertBothPrint(
        write(
            """
            main :- new_vector(V, 30), both(V, I, X, W), late(W, I), show(X).
            both(V, I, X, W) :- vector_element(V, I, X), set_vector_element(V, 0, new, W).
            late(W, I) :- vector(W, _) | I = 0.
            """),
        "0");
  }

  @Test
  void aGoalSeesItsOwnOutputThroughItsInput() throws IOException {
    assertBothPrint(
        write(
            """
            main :- double(5, [1|L], L), show(L).
            double(0, _, Out) :- Out = [].
            double(N, [X|Xs], Out) :- N > 0, M := N - 1, Y := 2 * X | Out = [Y|Ys], double(M, Xs, Ys).
            """),
        "[2,4,8,16,32]");
  }

  @Test
  void aGuardThatLooksAtADelayedOutputFindsItBound() throws IOException {
    assertBothPrint(
        write(
            """
            main :- look(2, L, L), show(L).
            look(0, _, Out) :- Out = [].
            look(N, Own, Out) :- N > 0, M := N - 1 | Out = [R|T], peek(Own, R), look(M, Own, T).
            """),
        "[bound,bound]");
  }

  @Test
  void aPredicateOfThousandsOfClausesIsIndexed() throws IOException {
    String facts = lines(3000, i -> "code(k" + i + ", X) :- X = f(" + i + ", _).");
    String main = "main :- code(k0, f(A, _)), code(k1700, f(B, _)), code(k2999, f(C, _)), ";
    assertBothPrint(write(facts + main + "show([A, B, C])."), "[0,1700,2999]");
  }

  @Test
  void aLongChainOfGuardsSuspendsAndResumes() throws IOException {
    String clauses =
        lines(
            600,
            i -> "rank([X|_], R) :- (X =:= " + i + " ; X =:= -1 - " + i + ") | R = " + i + ".");
    String main = "main :- rank(L, A), rank([-300], B), give(L), show([A, B]).\n";
    assertBothPrint(write(clauses + main + "give(L) :- L = [599]."), "[599,299]");
  }

  @Test
  void aHugeBodyAndAHugeArityAreLeftToTheEmulator() throws IOException {
    String arguments = IntStream.range(0, 150).mapToObj(i -> "_").collect(joining(", "));
    String steps = lines(400, i -> "next(X" + i + ", X" + (i + 1) + "),");
    String program =
        "main :- many(0, X), wide(X, %s).\nwide(X, %s) :- show(X).\n"
                .formatted(arguments, arguments)
            + "many(X0, Y) :- %s Y = X400.\nnext(X, Y) :- Y := X + 1.".formatted(steps);
    assertBothPrint(write(program), "400");
  }

  private void assertBothPrint(String file, String expected) {
    for (String engine : new String[] {"emulator", "jvm"}) {
      assertThat(Kl1.command(NORMAL, "run", "--engine", engine, file))
          .as(engine)
          .isEqualTo(Outcome.success(expected));
    }
    assertThat(Kl1.command(STRESS, "run", "--engine", "jvm", "--mrb-check", file))
        .isEqualTo(Outcome.success(expected));
  }

  private int statistic(String file, String engine, String name) throws IOException {
    Path json = directory.resolve("statistics.json");
    Kl1.command(NORMAL, "run", "--engine", engine, "--stats-json", json.toString(), file);
    Matcher member = Pattern.compile('"' + name + "\": (\\d+)").matcher(Files.readString(json));
    assertThat(member.find()).isTrue();
    return Integer.parseInt(member.group(1));
  }

  private String write(String clauses) throws IOException {
    return Kl1.write(directory, LISTS + clauses);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }
}
