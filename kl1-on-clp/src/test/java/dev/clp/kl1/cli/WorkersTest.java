package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where goals run, and how a run on several workers ends. */
@Timeout(120)
class WorkersTest {
  private static final String WHERE = "where(Node) :- current_node(Node, _).\n";
  private static final String SPIN = "spin :- spin.\n";

  @TempDir Path directory;

  @Test
  void goalRunsOnItsNodeOrStaysIfThereIsNoSuchNode() throws IOException {
    Outcome outcome =
        run(
            """
            main :- current_node(Me, Count), where(A)@node(1), where(B)@node(Late),
                away(C, D)@node(2), current_node(E, _)@node(3), Late = 3,
                show([Me, Count, A, B, C, D, E]).
            away(C, D) :- where(C)@node(4), where(D)@node(-1).
            """
                + WHERE);

    assertThat(outcome).isEqualTo(Outcome.success("[0,4,1,3,2,2,3]"));
  }

  @Test
  void wokenGoalReturnsToItsNode() throws IOException {
    Outcome outcome =
        run(
            """
            main :- after(Go, A)@node(1), after(Go, B), either(Go, _, C)@node(2),
                timer:instantiate_after(time(0, 0, 30000), Rang), go(Rang, Go)@node(3),
                show([A, B, C]).
            go([], Go) :- Go = go.
            after(go, Node) :- where(Node).
            either(go, _, Node) :- where(Node).
            either(_, go, Node) :- where(Node).
            """
                + WHERE);

    assertThat(outcome).isEqualTo(Outcome.success("[1,0,2]"));
  }

  @Test
  void goalTakesBothANodeAndAPriority() throws IOException {
    Outcome outcome =
        run(
            """
            main :- both(A)@priority(7)@node(2), both(B)@node(3)@priority(9), show([A, B]).
            both(Result) :- current_priority(P) | current_node(Node, _), Result = Node - P.
            """);

    assertThat(outcome).isEqualTo(Outcome.success("[2-7,3-9]"));
  }

  @Test
  void goalsOfAShoenStayWithItAndAreWokenFromOtherNodes() throws IOException {
    Outcome outcome =
        run(
            """
            main :- shoen:execute({main, inside, 2}, {Go, Node}, 0, 1, -1, [start|C], Report),
                go(Report, Go)@node(1), last(Report, C, Last), show([Node, Last]).
            inside(go, Node) :- where(Node)@node(2).
            go([started|_], Go) :- Go = go.
            last([started, Last|_], Control, Result) :- Control = [], Result = Last.
            """
                + WHERE);

    assertThat(outcome).isEqualTo(Outcome.success("[0,terminated]"));
  }

  @Test
  void pdssPlacesGoalsOnProcessors() throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("pdss.kl1"),
            """
            :- module main. :- public main/0.
            main :- true | where@processor(2).
            where :- true | current_processor(N, X, Y), say(N, X, Y).
            say(N, X, Y) :- wait(N), wait(X), wait(Y), display_console({N, X, Y}) | true.
            """);

    assertThat(
            Kl1.command(
                NORMAL, "run", "--workers=3", "--engine=jvm", "--dialect=pdss", file.toString()))
        .isEqualTo(Outcome.success("{2,3,1}\n"));
  }

  @Test
  void idleWorkersAreGivenGoals() throws IOException {
    // Each of the two loops until it finds itself on another node than the first.
    Outcome outcome =
        run(
            """
            main :- away(A), away(B), first(A, B).
            away(Done) :- current_node(Node, _), check(Node, Done).
            check(0, Done) :- away(Done).
            check(Node, Done) :- Node > 0 | Done = yes.
            first(yes, _) :- unix:exit(5).
            first(_, yes) :- unix:exit(5).
            """);

    assertThat(outcome).isEqualTo(new Outcome(5, "", ""));
  }

  @Test
  void failureOnOneWorkerStopsAllWithOneMessage() throws IOException {
    Outcome outcome =
        run(
            """
            main :- system_control:postmortem(main, last, Ok), start(Ok).
            start([]) :- spin@node(1), bad(1)@node(2), bad(1)@node(3), spin.
            bad(0).
            last :- where(Node)@node(1), show(Node).
            """
                + SPIN
                + WHERE);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo("1");
    assertThat(outcome.err()).containsOnlyOnce("error").contains("no clause matches main:bad(1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grow([])", "big(_)"})
  void fullHeapOnOneWorkerStopsAllWithOneMessage(String goal) throws IOException {
    Outcome outcome =
        run(
            NORMAL.withMaxBytes(4 << 20),
            "main :- spin@node(1), "
                + goal
                + """
                @node(2), spin.
                grow(List) :- grow([x|List]).
                big(V) :- new_vector(V, 10000000).
                """
                + SPIN);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("heap is full").hasLineCount(1);
  }

  @Test
  void deadlockAcrossWorkersIsReportedAsByOne() throws IOException {
    String clauses = "main :- p(X, Y)@node(1), p(Y, X)@node(2).\np(go, Y) :- Y = go.\n";

    Outcome outcome = run(clauses);

    assertThat(outcome.err()).contains("main:p");
    assertThat(outcome).isEqualTo(Kl1.command(NORMAL, "run", Kl1.write(directory, clauses)));
  }

  @Test
  void limitCountsTheReductionsOfAllWorkers() throws IOException {
    String counts =
        "main :- n(600)@node(1), n(600)@node(2).\nn(0).\nn(N) :- N > 0, M := N - 1 | n(M).\n";

    assertThat(run(NORMAL, counts, "--max-reductions=1203")).isEqualTo(Outcome.success(""));
    assertThat(run(NORMAL, counts, "--max-reductions=1202").err()).contains("1202 reductions");
    assertThat(run(NORMAL, "main :- spin@node(1).\n" + SPIN, "--max-reductions=100").err())
        .contains("100 reductions");
  }

  @Test
  void statisticsGiveEachWorkersReductions() throws IOException {
    Path json = directory.resolve("statistics.json");
    String file = Kl1.write(directory, "main :- p@node(2), p@node(2), p@node(1).\np.\n");

    Outcome outcome =
        Kl1.once(
            NORMAL,
            new byte[0],
            "run",
            "--workers",
            "3",
            "--stats",
            "--stats-json",
            json.toString(),
            file);

    assertThat(outcome.err()).contains("4 reductions", "workers: 1 + 1 + 2 reductions");
    assertThat(json).content().contains("\"workerReductions\": [1, 1, 2]");
  }

  @Test
  void nodeMustBeAnInteger() throws IOException {
    assertThat(run("main :- p@node(far).\np.\n").err()).contains("far", "integer");
  }

  @ParameterizedTest
  @CsvSource({
    "--workers=0, --stats, expected a positive number",
    "--workers=257, --stats, at most 256",
    "--workers=2, --random-schedule=1, --random-schedule needs one worker",
    "--workers=2, --profile, --profile needs one worker",
    "--workers=2, --mrb-stats, --mrb-stats needs one worker",
    "--workers=2, --mrb=full, --mrb full needs one worker"
  })
  void unfitOptionsAreRefused(String workers, String option, String message) throws IOException {
    Outcome outcome =
        Kl1.once(NORMAL, new byte[0], "run", workers, option, Kl1.write(directory, "main."));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  /** Runs with and without stress, which must agree. */
  private Outcome run(String clauses) throws IOException {
    Outcome outcome = run(NORMAL, clauses);
    assertThat(run(STRESS, clauses)).isEqualTo(outcome);
    return outcome;
  }

  /** Runs on four workers under both engines, which must agree. */
  private Outcome run(HeapPolicy policy, String clauses, String... options) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (String engine : List.of("--engine=emulator", "--engine=jvm")) {
      List<String> command = new ArrayList<>(List.of("run", "--workers=4", engine));
      command.addAll(List.of(options));
      command.add(Kl1.write(directory, clauses));
      outcomes.add(Kl1.command(policy, command.toArray(new String[0])));
    }
    assertThat(outcomes.get(1)).isEqualTo(outcomes.get(0));
    return outcomes.get(0);
  }
}
