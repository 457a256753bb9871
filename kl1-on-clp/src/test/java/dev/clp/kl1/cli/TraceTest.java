package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  private static final String TWINS =
      """
      main :- p(a), p(b).
      p(X) :- q(X), r(X).
      q(_).
      r(_).
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"code, q(a) q(b)", "goal, q(a) r(a)", "either, q(a) r(a) q(b)", "both, q(a)"})
  void spiesCombineInFourWays(String spying, String goals) throws IOException {
    String err = trace(TWINS, "step;spygoal;spy q/1;spying " + spying + ";continue").err();
    assertThat(goalsAfter("continue", err)).isEqualTo(goals);
  }

  @Test
  void goalTraceGoesByDescent() throws IOException {
    assertThat(goalsAfter("step 9", trace(TWINS, "step;notracegoal;step 9").err()))
        .isEqualTo("p(b) q(b) r(b)");
  }

  @Test
  void codeTraceGoesByModule() throws IOException {
    String program = "main :- other:go.\nback.\n:- module other.\ngo :- main:back.\n";
    assertThat(goalsAfter("step 9", trace(program, "notrace other;step 9").err()))
        .isEqualTo("back");
    assertThat(goalsAfter("step 9", trace(program, "notrace main;step 9").err()))
        .isEqualTo("other:go");
  }

  @Test
  void leapShowsWhatSkipHides() throws IOException {
    assertThat(goalsAfter("leap", trace(TWINS, "spy main:r;leap;quit").err()))
        .isEqualTo("p(a) q(a) r(a)");
    assertThat(goalsAfter("skip", trace(TWINS, "spy r;skip;quit").err())).isEqualTo("r(a)");
  }

  @Test
  void goalSentBackRunsLastAndKeepsItsSpy() throws IOException {
    String err = trace(TWINS, "step;spygoal;back;ready;step 9").err();
    assertThat(err).contains("trace> ready\n $ main:p(a)\n");
    assertThat(goalsAfter("step 9", err)).isEqualTo("q(b) r(b) p(a) q(a) r(a)");
  }

  @Test
  void variablesKeepTheirNamesAndMergeWhenUnified() throws IOException {
    String program =
        """
        main :- either(X, Y, Z), same(Y, Z), give(Y, X).
        either(X, _, _) :- integer(X) | true.
        either(_, Y, Z) :- atom(Y) | ( atom(Z) -> true ).
        same(A, B) :- A = B.
        give(Y, X) :- X := Y + 1, one(Y).
        one(Y) :- Y = 1.
        """;
    assertThat(trace(program, "step 99").err())
        .endsWith(
            """
            CALL       main:either(_1,_2,_3)
            SUSPEND    main:either(_1,_2,_3) for _1 or _2
            CALL       main:same(_2,_3)
            CALL       main:give(_2,_1)
            SUSPEND    add(_2,1,_1) in main:give/2
            CALL       main:one(_2)
            RESUME     main:either(_1,1,1)
            SUSPEND    main:either(_1,1,1) for _1
            RESUME     add(1,1,_1) in main:give/2
            RESUME     main:either(2,1,1)
            """);
  }

  @Test
  void higherPrioritySwapsAGoalOut() throws IOException {
    String program =
        """
        main :- high(X), low(X)@lower_priority(2).
        high(go).
        low(X) :- X = go, rest(_).
        rest(_).
        """;
    assertThat(trace(program, "events call swap;step 99").err())
        .endsWith(
            """
            priority initial-2
            CALL       main:low(_1)
            SWAP       main:rest(_2)
            CALL       main:rest(_2)
            """);
  }

  @Test
  void failureStopsEvenAfterContinue() throws IOException {
    Outcome outcome = trace("main :- p([a]), q.\np(X) :- X = [b].\nq.\n", "continue;ready");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("FAIL       main:p([a]): cannot unify [a] with [b]\ntrace> ready\n   main:q\n");
  }

  @Test
  void failureInAShoenIsAnEvent() throws IOException {
    String program =
        """
        main :- shoen:execute({main, half, 1}, {0}, 0, 1, -1, [start|Control], Report),
            watch(Report, Control).
        half(N) :- _ := 1 / N.
        watch([exception(_, _, _, _)|_], Control) :- Control = [].
        otherwise.
        watch([_|Report], Control) :- watch(Report, Control).
        """;
    Outcome outcome = trace(program, "events fail;step;shoen");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err())
        .contains("FAIL       main:half(0)  [shoen 1]: a shoen takes it\n")
        .contains("\n  shoen 1: started, 1 goal, 1 reduction\n");
  }

  @Test
  void goalsThatWaitForEachOtherCanBeListed() throws IOException {
    Outcome outcome = trace("main :- p(X, Y), p(Y, X).\np(a, Y) :- Y = a.\n", "step 9;suspended");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("STUCK", "\n   main:p(_1,_2)\n", "\n   main:p(_2,_1)\n");
  }

  @Test
  void monitorWaitsForEachMessageAndEndsAtACycle() throws IOException {
    String program =
        """
        main :- send(_).
        send(S) :- S = [M|T], T = ['\\033[2J'|T], late(M).
        late(M) :- M = first.
        """;
    assertThat(trace(program, "step;monitor _1 s;step 9").err())
        .endsWith(
            """
            CALL       main:late(_2)
            MONITOR    s <= first
            MONITOR    s <= '\\033[2J'
            MONITOR    s = ['\\033[2J'...
            """);
  }

  @Test
  void namedStreamDoesNotFillTheHeap() throws IOException {
    String source =
        Kl1.write(
            directory,
            """
            main :- drop(S), send(600000, S).
            send(0, S) :- S = [].
            send(N, S) :- N > 0 | S = [N|T], send(~(N - 1), T).
            drop([]).
            drop([_|S]) :- drop(S).
            """);
    Outcome outcome = Kl1.command(NORMAL.withMaxBytes(4 << 20), script("step 3"), "trace", source);
    assertThat(outcome.status()).as(outcome.err()).isZero();
  }

  @Test
  void programNeverReadsTheCommands() throws IOException {
    String source = Kl1.write(directory, "main :- io:instream([getc(C)]), show(C).\n");
    String file = Files.writeString(directory.resolve("file"), "continue\n").toString();
    assertThat(Kl1.command(NORMAL, script("continue;more"), "trace", source).out()).isEqualTo("-1");
    assertThat(Kl1.command(NORMAL, script("continue"), "trace", "--input", file, source).out())
        .isEqualTo("99");
    assertThat(Kl1.command(NORMAL, script("A"), "trace", "--commands", file, source).out())
        .isEqualTo("65");
  }

  @Test
  void scriptMayHaveAnyLineEndAndAByteOrderMark() throws IOException {
    String source = Kl1.write(directory, TWINS);
    Outcome clean = Kl1.command(NORMAL, script("step 2;;ready"), "trace", source);
    String text = "% a comment\r\nstep 2\r\n\r\nready";
    assertThat(Kl1.command(NORMAL, ("\uFEFF" + text).getBytes(UTF_8), "trace", source))
        .isEqualTo(clean);
    assertThat(Kl1.command(NORMAL, text.getBytes(UTF_16), "trace", source)).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({
    "jump, no command is called jump",
    "step 0, expected a number",
    "step 1 2, the form is: step [N]",
    "spy p/2, the program has no predicate p/2",
    "trace nowhere, the program has no module nowhere",
    "monitor X, X is no variable",
    "events exit, expected one of call"
  })
  void faultyCommandEndsAScript(String command, String message) throws IOException {
    Outcome outcome = trace(TWINS, "step;" + command);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("standard input:2: error: " + message);
  }

  @Test
  void pdssProgramIsShownInItsNotation() throws IOException {
    String text =
        """
        :- module m.
        :- public go/0.
        go :- true | show({f,1.5,X}), X = 2.
        show(T) :- display_console(T) | true.
        """;
    String source = Files.writeString(directory.resolve("m.kl1"), text).toString();
    Outcome outcome =
        Kl1.command(STRESS, script("step"), "trace", "--dialect=pdss", "--goal=m:go", source);
    assertThat(outcome.out()).isEqualTo("f(1.5,2)\n");
    assertThat(outcome.err()).endsWith("CALL       m:show(f(1.5,2))\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge-streams", "mrb-builtins", "scheduling-order", "shoen-exceptions"})
  void tracingChangesNoOutput(String name) throws IOException {
    Path programs = Kl1.RESOURCES.resolve("programs");
    Path program = programs.resolve(name + ".kl1");
    byte[] commands = script("step 3;ready;suspended;".repeat(20) + "step 999999");
    Outcome outcome =
        Kl1.command(STRESS, commands, "trace", "--mrb=full", "--mrb-check", program.toString());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).isEqualTo(Kl1.expected(programs, program, ".out"));
  }

  /** Traces a program, and checks that collecting and reclaiming at every step changes nothing. */
  private Outcome trace(String clauses, String commands) throws IOException {
    String source = Kl1.write(directory, clauses);
    Outcome outcome = Kl1.command(NORMAL, script(commands), "trace", source);
    Outcome stressed =
        Kl1.command(STRESS, script(commands), "trace", "--mrb=full", "--mrb-check", source);
    assertThat(withoutReport(stressed)).isEqualTo(withoutReport(outcome));
    return outcome;
  }

  /** What a report of deadlock can tell depends on the MRB's mode. */
  private static Outcome withoutReport(Outcome outcome) {
    String trace = outcome.err().replaceAll("(?s)[^\n]*error: deadlock.*", "");
    return new Outcome(outcome.status(), outcome.out(), trace);
  }

  private static byte[] script(String commands) {
    return (commands.replace(';', '\n') + "\n").getBytes(UTF_8);
  }

  private static String goalsAfter(String command, String trace) {
    List<String> goals = new ArrayList<>();
    for (String line : trace.substring(trace.lastIndexOf("> " + command)).lines().toList()) {
      if (line.startsWith("CALL")) {
        goals.add(line.substring(line.lastIndexOf(' ') + 1).replace("main:", ""));
      }
    }
    return String.join(" ", goals);
  }
}
