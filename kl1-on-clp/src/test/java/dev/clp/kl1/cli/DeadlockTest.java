package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.RESOURCES;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Who finds a deadlock, and when. The files {@code faults/deadlock*} show whole reports. */
class DeadlockTest {
  private static final Path EXAMPLES = Path.of("..", "examples", "kl1");
  private static final Path FAULTS = RESOURCES.resolve("faults");
  private static final HeapPolicy SMALL = NORMAL.withMaxBytes(1 << 20);
  private static final List<String> ENGINES = List.of("--engine=jvm", "--engine=emulator");

  private static final String PARTS =
      """
      await(go).
      drop(_).
      join(X, Y) :- X = Y.
      drain([]).
      drain([_|Xs]) :- drain(Xs).
      merged(In) :- merge(In, Out), drain(Out).
      """;

  /** Runs {@code task/0} in a shoen, and aborts that at its first deadlock. */
  private static final String SUPERVISOR =
      """
      supervise(Tag, Info) :-
          shoen:execute({main, task, 0}, {}, 0, 1, Tag, [start|Control], Report),
          watch(Report, Control, Info).
      watch([deadlock(11, Found)|_], Control, Info) :- Control = [], Info = Found.
      otherwise.
      watch([_|Report], Control, Info) :- watch(Report, Control, Info).
      """;

  @TempDir Path directory;

  static List<Path> faults() throws IOException {
    return Kl1.sourcesIn(FAULTS).stream()
        .filter(file -> file.getFileName().toString().startsWith("deadlock"))
        .toList();
  }

  /** In the small heap the stream that the stuck goal was sent cannot be kept. */
  @Test
  void theExampleNamesTheGoalAtFaultManyCollectionsLater() throws IOException {
    Path example = EXAMPLES.resolve("pipeline.kl1");
    String report = Kl1.expected(RESOURCES.resolve("examples"), example, ".err");
    for (HeapPolicy policy : List.of(NORMAL, SMALL, SMALL.withCopyThreads(2))) {
      for (String engine : ENGINES) {
        assertThat(run(policy, example, engine)).isEqualTo(new Outcome(1, "adding up\n", report));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aReportIsTheSameWhateverTheEngineModeAndCollections(Path program) throws IOException {
    String expected = Kl1.expected(FAULTS, program, ".err");
    for (String mode : List.of("--mrb=full", "--mrb=update", "--mrb=off")) {
      for (String engine : ENGINES) {
        assertThat(run(NORMAL, program, mode, engine).err()).as(mode).isEqualTo(expected);
        assertThat(run(STRESS, program, mode, engine, "--mrb-check").err())
            .as(mode)
            .isEqualTo(expected);
      }
    }
  }

  /** The task never ends and allocates nothing, so no collection can be what tells the shoen. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          drop(X), await(X)                 ; await,10,[{main,await,1}]
          await(X), await(X)                ; await,11,[{main,await,1}]
          merged(X), await(X)               ; await,12,[{main,await,1},{main,drain,1}]
          await(X), drop(Y), join(X, Y)     ; join,20,[{main,await,1}]
          merged(X), drop(Y), join(Y, X)    ; join,21,[{main,drain,1}]
          await(X), await(Y), join(X, Y)    ; join,22,[{main,await,1}]
          await(X), merged(Y), join(X, Y)   ; join,23,[{main,await,1},{main,drain,1}]
          merged(X), merged(Y), join(X, Y)  ; join,24,[{main,drain,1}]
          await(X), drop(f([X]))            ; drop,30,[{main,await,1}]
          merged(X), drop(X)                ; drop,31,[{main,drain,1}]
          """)
  void theMrbFindsADeadlockAsItArises(String goals, String information) throws IOException {
    String clauses =
        """
        main :- supervise(-1, Info), tell(Info).
        tell({0, {main, Culprit, _}, Type, Roots}) :- show({Culprit, Type, Roots}).
        task :- %s, spin.
        spin :- spin.
        """;
    Path program = write(clauses.formatted(goals) + SUPERVISOR);

    for (HeapPolicy policy : List.of(NORMAL, STRESS)) {
      for (String engine : ENGINES) {
        assertThat(run(policy, program, engine, "--mrb=full", "--mrb-check", "--max-reductions=50"))
            .isEqualTo(Outcome.success("{" + information + "}"));
      }
    }
  }

  @Test
  void pdssWritesADeadlockOutAtOnceAndGoesOn() throws IOException {
    String source =
        """
        :- module main.
        :- public main/0.
        main :- true | check(_), check(N), forget(N), last.
        forget(_) :- true | true.
        check(Size) :- Size > 0 | true.
        last :- display_console(done) | last(1).
        last(0) :- true | true.
        """;
    Path program = Files.writeString(directory.resolve("test.kl1"), source);

    for (HeapPolicy policy : List.of(NORMAL, STRESS)) {
      Outcome outcome = run(policy, program, "--dialect=pdss", "--mrb=full");

      assertThat(outcome.out()).isEqualTo("done\n");
      assertThat(outcome.err())
          .startsWith("test.kl1:5:7: deadlock: main:check(_) waits for Size")
          .containsSubsequence(
              "a variable that no other has",
              "dropped in main:forget/1 (test.kl1:4:1)",
              "no clause matches main:last(1)");
    }
  }

  /** With the tasks kept, 300 vectors of 2,000 words would not fit. */
  @Test
  void aSupervisorCanRestartADeadlockedTaskForEver() throws IOException {
    Path program =
        write(
            """
            main :- again(300, none).
            again(0, Info) :- wait(Info) | show(Info).
            again(N, Info) :- N > 0, wait(Info) | supervise(16'100000, Next), M := N - 1, again(M, Next).
            task :- new_vector(Load, 2000), pass(A, B, Load), pass(B, A, Load).
            pass(In, Out, _) :- wait(In) | Out = In.
            """
                + SUPERVISOR);

    for (String mode : List.of("--mrb=update", "--mrb=full")) {
      assertThat(run(SMALL, program, mode)).isEqualTo(Outcome.success("{0,[],0,[{main,pass,3}]}"));
    }
  }

  @Test
  void aShoenWithoutTheTagIsNotTold() throws IOException {
    Outcome outcome =
        run(NORMAL, write("main :- supervise(1, _).\ntask :- await(_).\n" + SUPERVISOR));

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("3 goals wait for ever", "deadlock: main:await(_) waits");
  }

  @Test
  void aLongChainHasOneRoot() throws IOException {
    Path program =
        write(
            """
            main :- chain(30000, First), forget(First, _).
            chain(0, _).
            chain(N, In) :- N > 0 | link(In, Out), M := N - 1, chain(M, Out).
            link(In, Out) :- wait(In) | Out = In.
            forget(First, Signal) :- wait(Signal) | First = go.
            """);

    assertThat(run(NORMAL, program).err())
        .containsOnlyOnce(": deadlock: main:")
        .contains("main:forget(_,_) waits for Signal", "and 29999 more like it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          merge({A, B}, Out), A = [go], drop(B), first(Out)
          merge(In, Out), send(In), first(Out)
          generic:new(random_numbers, Xs, 10), head(Xs)
          either(X, Y), drop(X), join(Y, go)
          either(X, Y), await(X), join(Y, go)
          await(X), await(X), drop(X), join(X, go)
          await(X), await(Y), join(X, Y), join(Y, go)
          await(X), shared(f(X))
          """)
  void goalsThatCanGoOnAreNotReported(String goals) throws IOException {
    String clauses =
        """
        main :- %s.
        first([X|_]) :- await(X).
        head([_|_]).
        send(In) :- In = [go|Rest], drop(Rest).
        either(go, _).
        either(X, go) :- X = go.
        shared(F) :- drop(F), bind(F).
        bind(f(X)) :- X = go.
        """;
    Path program = write(clauses.formatted(goals));

    for (int seed = 0; seed < 3; seed++) {
      assertThat(run(STRESS, program, "--mrb=full", "--mrb-check", "--random-schedule=" + seed))
          .isEqualTo(Outcome.success(""));
    }
    assertThat(run(NORMAL, program, "--mrb=full")).isEqualTo(Outcome.success(""));
  }

  private Path write(String clauses) throws IOException {
    return Path.of(Kl1.write(directory, clauses + PARTS));
  }

  /** The program's folder is left out of what it reports. */
  private static Outcome run(HeapPolicy policy, Path program, String... options) {
    List<String> command = new ArrayList<>(List.of("run", "--no-warnings", program.toString()));
    command.addAll(List.of(options));
    Outcome outcome = Kl1.command(policy, command.toArray(new String[0]));
    String err = outcome.err().replace(program.getParent() + File.separator, "");
    return new Outcome(outcome.status(), outcome.out(), err.replace(System.lineSeparator(), "\n"));
  }
}
