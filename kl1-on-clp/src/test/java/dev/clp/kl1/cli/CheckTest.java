package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.RESOURCES;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random schedules, and the command that tries many. */
class CheckTest {
  private static final String RACE = Path.of("..", "examples", "kl1", "race.kl1").toString();
  private static final String REPLAY = "  replay: kl1 ";

  @TempDir Path directory;

  @Test
  void theExamplesBugIsFoundAndReplayed() {
    Outcome check = Kl1.command(NORMAL, "check", RACE);
    List<String> replays = replaysIn(check);

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).startsWith("2 outcomes").contains("here:    refused 70");
    assertThat(Kl1.command(NORMAL, replays.get(0).split(" ")))
        .isEqualTo(Outcome.success("balance 30\n"));
    assertThat(Kl1.command(NORMAL, replays.get(1).split(" ")))
        .isEqualTo(Outcome.success("refused 70\nbalance 100\n"));
    assertThat(Kl1.command(NORMAL, "check", "--goal", "fixed", RACE).status()).isZero();
  }

  @Test
  void aSeedGivesOneOrderWhateverTheEngineAndTheHeap() throws IOException {
    String program =
        Kl1.write(
            directory,
            """
            main :- generic:new(merge, {A, B, C}, All), show(All),
                send(6, a, A), send(6, b, B), rounds(3, C).
            send(0, _, Out) :- Out = [].
            send(N, M, Out) :- N > 0 | Out = [M|Rest], send(~(N - 1), M, Rest).
            rounds(0, Out) :- Out = [].
            rounds(N, Out) :- N > 0 |
                shoen:execute({main, spread, 0}, {}, 0, 0, -1, [add_resource(9), start|C], R),
                stop(R, C, N, Out).
            spread :- spread, spread.
            stop([_, _, resource_low|_], C, N, Out) :- C = [], Out = [N|Rest], rounds(~(N - 1), Rest).
            """);
    Set<String> orders = new HashSet<>();

    for (int seed = -5; seed < 10; seed++) {
      String option = "--random-schedule=" + seed;
      Outcome outcome = Kl1.command(NORMAL, "run", option, "--engine", "emulator", program);
      assertThat(outcome.status()).isZero();
      assertThat(Kl1.command(STRESS, "run", option, "--mrb", "full", "--mrb-check", program))
          .isEqualTo(outcome);
      assertThat(Kl1.command(STRESS, "run", option, "--engine", "jvm", program)).isEqualTo(outcome);
      orders.add(outcome.out());
    }

    assertThat(orders).hasSizeGreaterThan(10);
  }

  @Test
  void everyOrderOfThreeGoalsIsFound() throws IOException {
    String program =
        Kl1.write(directory, "main :- say(a), say(b), say(c). say(X) :- builtin:print(X).");

    assertThat(Kl1.command(NORMAL, "check", program).out()).startsWith("6 outcomes");
  }

  @Test
  void prioritiesHoldUnderEverySeed() throws IOException {
    String program =
        Kl1.write(
            directory,
            """
            main :- say(c)@priority(1), say(a)@priority(3), say(b)@priority(2).
            say(X) :- builtin:print(X).
            """);

    assertThat(Kl1.command(NORMAL, "check", program).out()).startsWith("1 outcome ");
  }

  @Test
  void failureDeadlockAndEndlessnessAreOutcomes() throws IOException {
    String program =
        Kl1.write(
            directory,
            """
            main :- generic:new(merge, {A, B, C, D}, [First|_]), act(First, _),
                send(A, fine), send(B, fail), send(C, wait), send(D, spin).
            send(Out, Message) :- Out = [Message].
            act(fine, _).
            act(wait, Never) :- stuck(Never).
            act(spin, X) :- act(spin, X).
            stuck(go).
            """);

    Outcome check = Kl1.command(NORMAL, "check", "--max-reductions", "500", program);

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .contains("no clause matches main:act(fail", "deadlock", "budget of 500 reductions");
    assertThat(replaysIn(check)).filteredOn(line -> line.contains("--max-reductions")).hasSize(1);
  }

  @Test
  void everyRunGetsTheInputAndTheReplayQuotesArguments() throws IOException {
    String program =
        Kl1.write(
            directory,
            "go(_) :- klicio:klicio([stdin(normal([gett(hello)]))]), unix:argv([_, _, _]).");
    String[] command = {"check", "--goal=go('$x')", program, "--", "a b;c", "", "plain"};

    Outcome check = Kl1.command(NORMAL, "hello.\n".getBytes(UTF_8), command);

    assertThat(check.status()).isZero();
    assertThat(check.out())
        .contains("--goal 'go('\\''$x'\\'')' ", " -- 'a b;c' '' plain\n", "same standard input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shoen-control", "shoen-exceptions", "shoen-lifetime"})
  void shoenBehaveAlikeInEveryOrder(String name) {
    String program = RESOURCES.resolve("programs").resolve(name + ".kl1").toString();

    Outcome check = Kl1.command(NORMAL, "check", "--seeds", "20", "--mrb", "full", program);

    assertThat(check.out()).startsWith("1 outcome ");
    assertThat(check.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"check --seeds 0", "run --max-reductions -1", "run --random-schedule x"})
  void aBadNumberIsBadUsage(String command) {
    Outcome outcome = Kl1.command(NORMAL, (command + " " + RACE).split(" "));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("Invalid value for option '" + command.split(" ", -1)[1]);
  }

  private static List<String> replaysIn(Outcome check) {
    return check
        .out()
        .lines()
        .filter(line -> line.startsWith(REPLAY))
        .map(line -> line.substring(REPLAY.length()))
        .toList();
  }
}
