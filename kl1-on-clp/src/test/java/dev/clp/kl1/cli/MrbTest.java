package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each MRB mode reclaims, as its statistics tell. */
class MrbTest {
  private static final HeapPolicy SMALL = NORMAL.withMaxBytes(1 << 20);

  /** Each round makes and drops a list cell and a functor, through one variable. */
  private static final String ROUNDS =
      """
      main :- rounds(100000).
      rounds(0) :- show(done).
      rounds(N) :- N > 0, N1 := N - 1 | make(N, L), take(L), rounds(N1).
      make(N, L) :- L = [f(N)].
      take([f(_)]).
      """;

  @TempDir Path directory;

  @Test
  void freeListsMakeCollectionsUnnecessary() throws IOException {
    run(NORMAL, "full", ROUNDS);

    assertThat(statistic("collections")).isZero();
    assertThat(statistic("peakWords")).isLessThan(100);
    assertThat(statistic("peak")).isLessThan(20);
    assertThat(statistic("dereference")).isBetween(200_000L, 200_010L);
    assertThat(statistic("collect_list")).isEqualTo(200_000);
    assertThat(statistic("collect_vector")).isEqualTo(200_000);
    assertThat(statistic("returned")).isBetween(300_000L, 300_010L);
    assertThat(statistic("taken")).isBetween(299_990L, 300_010L);
    assertThat(statistic("up_to_1") + statistic("up_to_10")).isBetween(600_000L, 600_020L);
    assertThat(statistic("commit")).isEqualTo(statistic("reductions"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"update", "off"})
  void withoutFreeListsCompactionDoesTheWork(String mode) throws IOException {
    run(NORMAL, mode, ROUNDS);

    assertThat(statistic("peak")).isEqualTo(statistic("total")).isGreaterThan(600_000);
    assertThat(statistic("returned")).isZero();
    assertThat(statistic("functionExitCollections")).isPositive();
  }

  @Test
  void aDroppedTreeIsCollectedDownToWhatIsShared() throws IOException {
    run(
        NORMAL,
        "full",
        """
        main :- build(1).
        build(N) :- Shared = g(N), drop(f([N], Shared), Shared).
        drop(_, g(1)) :- show(done).
        """);

    assertThat(statistic("collect_value")).isEqualTo(3 + 2);
  }

  @Test
  void aVariableInASharedStructureIsReclaimedByItsFirstReader() throws IOException {
    run(
        NORMAL,
        "full",
        """
        main :- upto(1000, L), walk(L, A), walk(L, B), finish(A, B).
        upto(0, L) :- L = [].
        upto(N, L) :- N > 0, N1 := N - 1 | L = [N|T], upto(N1, T).
        walk([], Done) :- Done = yes.
        walk([_|T], Done) :- walk(T, Done).
        finish(yes, yes) :- show(done).
        """);

    assertThat(statistic("dereference")).isBetween(2000L, 2010L);
    assertThat(statistic("collect_list")).isZero();
  }

  @Test
  void theBitAloneGivesReuseAndUpdateInPlace() throws IOException {
    String program =
        """
        main :- new_vector(V, 3), swap(1, V).
        swap(N, V) :- set_vector_element(V, 0, N, V1), flip([N|V1]).
        flip([A|B]) :- last([B|A]).
        last([{1,0,0}|1]) :- show(done).
        """;
    run(NORMAL, "update", program);
    assertThat(statistic("update_in_place")).isEqualTo(4);
    assertThat(statistic("reuse")).isEqualTo(2);

    run(NORMAL, "off", program);
    assertThat(statistic("update_in_place") + statistic("reuse")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "update", "off"})
  void aSharedVectorIsNotCopiedAndKeepsItsOldValue(String mode) throws IOException {
    String program =
        """
        main :- new_vector(V, 1000), fill(0, V, V).
        fill(1000, V, Old) :- vector_element(V, 999, [999]), vector_element(Old, 999, 0),
            vector_element(V, 7, [7]) | show(done).
        fill(I, V, Old) :- I < 1000 | set_vector_element(V, I, [I], V1), vector_element(V, I, 0),
            fill(~(I + 1), V1, Old).
        """;
    run(STRESS, mode, program);
    run(NORMAL, mode, program);

    assertThat(statistic("total")).isLessThan(12_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "update", "off"})
  void aSharedStringIsNotCopiedAndKeepsItsOldValue(String mode) throws IOException {
    String program =
        """
        main :- new_string(S, 8000, 8), fill(0, S, S).
        fill(1000, S, Old) :- string_element(S, 999, 7), string_element(Old, 999, 0) | show(done).
        fill(I, S, Old) :- I < 1000 | set_string_element(S, I, 7, S1), string_element(S, I, 0),
            fill(~(I + 1), S1, Old).
        """;
    run(STRESS, mode, program);
    run(NORMAL, mode, program);

    assertThat(statistic("total")).isLessThan(12_000);
  }

  @Test
  void aCollectionLetsAVectorThatWasSharedBeUpdatedInPlaceAgain() throws IOException {
    run(
        SMALL,
        "update",
        """
        main :- new_vector(V, 100), forget(V), fill(100000, V).
        forget(_).
        fill(0, V) :- vector_element(V, 1, 1) | show(done).
        fill(N, V) :- N > 0, N1 := N - 1, I := N mod 100 |
            set_vector_element(V, I, N, V1), fill(N1, V1).
        """);

    assertThat(statistic("whitenedPointers")).isPositive();
    assertThat(statistic("update_in_place")).isGreaterThan(80_000 * 101);
  }

  @Test
  void aLongListKeepsNoVariableCells() throws IOException {
    run(
        NORMAL.withMaxBytes(4 << 20),
        "update",
        """
        main :- upto(200000, L), walk(L).
        upto(0, L) :- L = [].
        upto(N, L) :- N > 0, N1 := N - 1 | L = [N|T], upto(N1, T).
        walk([]) :- show(done).
        walk([_|T]) :- walk(T).
        """);

    assertThat(statistic("shortenedChains")).isGreaterThan(100_000);
  }

  @Test
  void anUnknownModeIsBadUsage() throws IOException {
    Outcome outcome = Kl1.command(NORMAL, "run", "--mrb", "on", Kl1.write(directory, ROUNDS));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("expected full, update or off");
  }

  @Test
  void theMeasurementsArePrintedAsTables() throws IOException {
    Outcome outcome =
        Kl1.command(NORMAL, "run", "--mrb", "full", "--mrb-stats", Kl1.write(directory, ROUNDS));

    assertThat(outcome.out()).isEqualTo("done");
    assertThat(outcome.err()).containsPattern("collect_list +200,000 +0.33");
  }

  private void run(HeapPolicy policy, String mode, String clauses) throws IOException {
    String json = directory.resolve("stats.json").toString();
    String file = Kl1.write(directory, clauses);
    assertThat(Kl1.command(policy, "run", "--mrb", mode, "--mrb-stats", "--stats-json", json, file))
        .isEqualTo(Outcome.success("done"));
  }

  /** The first figure of that name, so for a collect instruction its words. */
  private long statistic(String name) throws IOException {
    String json = Files.readString(directory.resolve("stats.json"));
    Matcher field = Pattern.compile('"' + name + "\": (\\d+)").matcher(json);
    assertThat(field.find()).isTrue();
    return Long.parseLong(field.group(1));
  }
}
