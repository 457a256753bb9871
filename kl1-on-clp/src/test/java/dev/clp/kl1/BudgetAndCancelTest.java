package dev.clp.kl1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.kl1.Kl1Exception.Reason;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetAndCancelTest {
  private static final Kl1Program PROGRAM =
      Kl1Program.builder()
          .text(
              "limits.kl1",
              """
              :- module main.
              count(0, Done) :- Done = done.
              count(N, Done) :- N > 0 | count(~(N - 1), Done).
              spin(Out) :- Out = [begun], spin.
              spin :- spin.
              sleep(Out) :- Out = [begun], timer:instantiate_after(time(1, 0, 0), _).
              hidden(Out) :- shoen:execute({main, spin, 1}, {Out}, 0, 0, -1, [start|_], _).
              guarded(Code) :- shoen:execute({host, boom, 0}, {}, 0, 0, -1, [start|C], R), take(R, C, Code).
              take([started, exception(E, _, _, _)|_], C, Code) :- Code = E, C = [].
              race(Out) :- generic:new(merge, {A, B}, Out), send(A, a), send(B, b).
              send(Out, Message) :- Out = [Message].
              """)
          .predicate(
              "host",
              "boom",
              0,
              0,
              inputs -> {
                throw new IllegalStateException("boom");
              })
          .build();

  @Test
  void aBudgetIsExact() {
    assertThat(PROGRAM.goal("count(9, Done)").budget(10).run()).hasToString("{Done=done}");
    assertEnds(PROGRAM.goal("count(10, _)").budget(10), Reason.BUDGET_SPENT);
    assertEnds(PROGRAM.goal("count(-1, _)").budget(10), Reason.ERROR);
    assertThatThrownBy(() -> PROGRAM.goal("spin").budget(0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aShoenIsNoWayRoundTheBudget() {
    assertEnds(PROGRAM.goal("hidden(_)").budget(1000), Reason.BUDGET_SPENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spin(Out)", "sleep(Out)", "hidden(Out)"})
  void anotherThreadCancels(String text) {
    CompletableFuture<Kl1Term> begun = new CompletableFuture<>();
    Kl1Goal goal = PROGRAM.goal(text).drain("Out", begun::complete);
    CompletableFuture<Void> cancelled = begun.thenRunAsync(goal::cancel);

    assertEnds(goal, Reason.CANCELLED);
    cancelled.join();
    assertEnds(goal, Reason.CANCELLED);
  }

  @Test
  void aShoenTakesWhatJavaThrows() {
    assertThat(PROGRAM.goal("guarded(Code)").run()).hasToString("{Code=0}");
  }

  @Test
  void seedsGiveDifferentOrders() {
    Set<String> answers = new HashSet<>();
    for (long seed = 0; seed < 20; seed++) {
      answers.add(PROGRAM.goal("race(Out)").randomSchedule(seed).run().toString());
    }

    assertThat(answers).containsExactlyInAnyOrder("{Out=[a,b]}", "{Out=[b,a]}");
  }

  private static void assertEnds(Kl1Goal goal, Reason reason) {
    assertThatThrownBy(goal::run)
        .isInstanceOfSatisfying(Kl1Exception.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
