package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shoen at scale and at fault. The programs {@code shoen-*.kl1} show their messages. */
class ShoenTest {
  private static final HeapPolicy SMALL = NORMAL.withMaxBytes(1 << 20);

  private static final String AFTER =
      """
      after(Event, [Event|_], X, Y) :- X = Y.
      otherwise.
      after(Event, [_|Report], X, Y) :- after(Event, Report, X, Y).
      """;

  @TempDir Path directory;

  /** Each of 300 tasks holds a vector of 2,000 words, and the heap has room for 65 of them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "one(Live, V)",
        "two(Live, Other, V)",
        "spin(V)",
        "spin(V), spin(V)",
        "spin(V)@lower_priority",
        "timer:instantiate_after(time(1, 0, 0), Late), one(Late, V)",
        "shoen:execute({main, one, 2}, {Live, V}, 0, 0, 0, [start|Other], _)"
      })
  void anAbortedShoenBecomesGarbage(String holder) throws IOException {
    String program =
        write(
            """
            main :- rounds(300, go, Live, Other), keep(Live, Other)@priority(0).
            rounds(0, go, Live, _) :- Live = done.
            rounds(N, go, Live, Other) :- N > 0 |
                shoen:execute({main, task, 2}, {Live, Other}, 0, 0, -1, [add_resource(20), start|C], R),
                after(resource_low, R, C, []),
                after(terminated, R, Go, go),
                rounds(~(N - 1), Go, Live, Other).
            task(Live, Other) :- new_vector(V, 2000), %s, spin(0).
            one(done, V) :- show(V).
            two(done, _, V) :- show(V).
            two(_, done, V) :- show(V).
            spin(V) :- spin(V).
            keep(done, _) :- show(done).
            """
                .formatted(holder));

    for (String mode : new String[] {"update", "full"}) {
      assertThat(Kl1.command(SMALL, "run", "--no-warnings", "--mrb", mode, program))
          .isEqualTo(Outcome.success("done"));
    }
  }

  @Test
  void shoenNestDeeply() throws IOException {
    String program =
        write(
            """
            main :- shoen:execute({main, nest, 1}, {30000}, 0, 0, 1, [start|C], R), watch(R, C).
            nest(0) :- shoen:raise(1, bottom, []).
            nest(N) :- N > 0 |
                shoen:execute({main, nest, 1}, {~(N - 1)}, 0, 0, 0, [start|C], R),
                after(terminated, R, C, []).
            watch([started, exception(12, _, Code, _)|R], C) :-
                unix:argv(Args), answer(Args, Code, C, Rest), after(terminated, R, Rest, [statistics]),
                total(R).
            answer(["resume"], Code, C, Rest) :- Code = [], C = Rest.
            answer(["abort"], _, C, Rest) :- C = [abort|Rest].
            total([statistics({N})|_]) :- N > 30000 | show(counted).
            otherwise.
            total([_|R]) :- total(R).
            """);

    for (String answer : new String[] {"resume", "abort"}) {
      assertThat(Kl1.command(NORMAL, "run", program, "--", answer))
          .isEqualTo(Outcome.success("counted"));
    }
  }

  @Test
  void anAbortClosesTheFilesOfTheShoen() throws IOException {
    Path file = directory.resolve("log");
    String program =
        write(
            """
            main :- unix:argv([Name]),
                shoen:execute({main, log, 2}, {Name, Done}, 0, 0, -1, [start|C], R),
                after(0, [Done], C, []), after(terminated, R, Path, Name),
                unix:unix([read_open(Path, normal([fread(9, Text)]))]), show(Text).
            log(Name, Done) :- unix:unix([write_open(Name, normal([fwrite("kept"), sync(Done)|_]))]).
            """);

    assertThat(Kl1.command(NORMAL, "run", program, "--", file.toString()))
        .isEqualTo(Outcome.success("\"kept\""));
    assertThat(Files.readString(file)).isEqualTo("kept");
  }

  @Test
  void aFailureThatNoTagTakesEndsTheRun() throws IOException {
    String program =
        write(
            """
            main :- shoen:execute({main, one, 1}, {2}, 0, 0, 16'200000, [start|_], _).
            one(1).
            """);

    Outcome outcome = Kl1.command(NORMAL, "run", program);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("test.kl1:4:1: error: no clause matches main:one(2)");
  }

  @Test
  void anExceptionOutsideShoenEndsTheRun() throws IOException {
    assertThat(Kl1.command(NORMAL, "run", write("main :- shoen:raise(4, oops, [1]).\n")))
        .isEqualTo(new Outcome(1, "", "kl1: error: no shoen takes raise(4,oops,[1])\n"));
  }

  @Test
  void anUnansweredExceptionIsADeadlock() throws IOException {
    String program =
        write(
            """
            main :- shoen:execute({main, absent, 0}, {}, 0, 0, -1, [start|C], R),
                after(terminated, R, C, []).
            """);

    Outcome outcome = Kl1.command(NORMAL, "run", program);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("deadlock", "the answer to an exception", "a shoen's control stream");
  }

  private String write(String clauses) throws IOException {
    return Kl1.write(directory, clauses + AFTER);
  }
}
