package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that allocate far more than their heap holds. */
class MemoryTest {
  private static final HeapPolicy SMALL = NORMAL.withMaxBytes(1 << 20);

  @TempDir Path directory;

  @Test
  void timeSlicesAreCollectedAsTheyReturn() throws IOException {
    run(
        """
        main :- ping(300000, [go|Back], There), pong(There, Back).
        ping(0, _, Out) :- Out = [], show(done).
        ping(N, [go|In], Out) :- N > 0 | Out = [go|Rest], ping(~(N - 1), In, Rest).
        pong([], Out) :- Out = [].
        pong([M|In], Out) :- Out = [M|Rest], pong(In, Rest).
        """);

    assertThat(statistic("allocatedWords")).isGreaterThan(20 * statistic("peakWords"));
    assertThat(statistic("functionExitCollections")).isGreaterThan(statistic("collections") / 2);
  }

  @Test
  void hooksDoNotPileUpOnAVariableThatStaysUnbound() throws IOException {
    run(
        """
        main :- relay(A, Stop, B), relay(B, Stop, C), drive(100000, [go|C], A, Stop).
        relay([M|In], Stop, Out) :- Out = [M|Rest], relay(In, Stop, Rest).
        relay(_, stop, _).
        drive(0, _, _, Stop) :- Stop = stop, show(done).
        drive(N, [go|In], Out, Stop) :- N > 0 | Out = [go|Rest], drive(~(N - 1), In, Rest, Stop).
        """);

    assertThat(statistic("suspensions")).isGreaterThan(200_000);
  }

  @Test
  void aVectorWithOneReferenceIsUpdatedInPlace() throws IOException {
    run(
        """
        main :- new_vector(V, 10000), fill(0, V).
        fill(10000, V) :- vector_element(V, 9999, [9999]) | show(done).
        fill(I, V) :- I < 10000 | set_vector_element(V, I, [I], V1), fill(~(I + 1), V1).
        """);

    assertThat(statistic("allocatedWords")).isLessThan(40_000);
  }

  @Test
  void aRunawayProgramEndsWithAMessage() throws IOException {
    String program = Kl1.write(directory, "main :- show(start), grow([]). grow(L) :- grow([x|L]).");

    Outcome outcome = Kl1.command(SMALL, "run", program);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo("start");
    assertThat(outcome.err()).contains("heap is full", "clp.maxHeap").hasLineCount(1);
  }

  private void run(String clauses) throws IOException {
    String json = directory.resolve("stats.json").toString();
    assertThat(Kl1.command(SMALL, "run", "--stats-json", json, Kl1.write(directory, clauses)))
        .isEqualTo(Outcome.success("done"));
  }

  private long statistic(String name) throws IOException {
    String json = Files.readString(directory.resolve("stats.json"));
    Matcher field = Pattern.compile('"' + name + "\": (\\d+)").matcher(json);
    assertThat(field.find()).isTrue();
    return Long.parseLong(field.group(1));
  }
}
