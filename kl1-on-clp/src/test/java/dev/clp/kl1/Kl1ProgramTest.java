package dev.clp.kl1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Kl1ProgramTest {
  private static final String SOURCE =
      """
      :- module main.
      append([], Ys, Zs) :- Zs = Ys.
      append([X|Xs], Ys, Zs) :- Zs = [X|Rest], append(Xs, Ys, Rest).
      same(X, Y) :- X = Y.
      totals([], _, Out) :- Out = [].
      totals([X|Xs], Sum, Out) :- Out = [total(Next)|Rest], totals(Xs, Next, Rest), add(X, Sum, Next).
      first(0, _, Out) :- Out = [].
      first(N, [X|Xs], Out) :- N > 0 | Out = [X|Rest], first(~(N - 1), Xs, Rest).
      shout(Word, Loud) :- host:upper(say(Late), Loud), same(Late, Word)@lower_priority.
      stuck(1).
      echo :- klicio:klicio([stdin(normal([gett(T)])), stdout(normal([putt(T-Args)]))]), unix:argv(Args).
      """;

  private static final Kl1Program PROGRAM = withUpper(Kl1ProgramTest::upper);

  @Test
  void goalGivesTheValuesOfItsVariables() {
    Map<String, Kl1Term> answers =
        PROGRAM.goal("append(Xs, [c|Open], Zs)").bind("Xs", Kl1Term.parse("[a, 1.5]")).run();

    assertThat(answers).hasToString("{Open=_, Zs=[a,1.5,c|_]}");
  }

  @Test
  void everyKindOfTermSurvivesTheRoundTrip() {
    Kl1Term term =
        Kl1Term.functor(
            "it's",
            Kl1Term.integer(-(1L << 62)),
            Kl1Term.real(0.1 + 0.2),
            Kl1Term.real(1e-300),
            Kl1Term.string("日本 \"x\"\n"),
            Kl1Term.string(new byte[] {0, -1, -61}),
            Kl1Term.vector(List.of(Kl1Term.vector(List.of()), Kl1Term.atom("nil"), Kl1Term.NIL)));

    for (boolean stress : List.of(false, true)) {
      Kl1Goal goal =
          PROGRAM.goal("same(X, Y)").heapPolicy(HeapPolicy.defaults().withStress(stress));
      assertThat(goal.bind("X", term).run()).containsEntry("Y", term);
    }
    assertThat(Kl1Term.parse(term.toString())).isEqualTo(term);
    assertThat(term.arguments().get(4).bytes()).containsExactly(0, -1, -61);
  }

  @Test
  void longListNeedsNoStack() {
    Kl1Term list = Kl1Term.list(LongStream.range(0, 50_000).mapToObj(Kl1Term::integer).toList());

    assertThat(PROGRAM.goal("append(X, [], Y)").bind("X", list).run()).containsEntry("Y", list);
  }

  @Test
  void eachReplyArrivesBeforeTheNextRequestIsTaken() {
    for (boolean stress : List.of(false, true)) {
      List<String> log = new ArrayList<>();
      Iterator<Kl1Term> requests =
          Stream.of(1, 2, 3).peek(n -> log.add("ask " + n)).map(Kl1Term::integer).iterator();

      PROGRAM
          .goal("totals(In, 0, Out)")
          .heapPolicy(HeapPolicy.defaults().withStress(stress))
          .feed("In", requests)
          .drain("Out", reply -> log.add(reply.toString()))
          .run();

      assertThat(log)
          .containsExactly("ask 1", "total(1)", "ask 2", "total(3)", "ask 3", "total(6)");
    }
  }

  @Test
  void endlessFeedIsTakenOnDemand() {
    Iterator<Kl1Term> numbers =
        LongStream.iterate(0, n -> n + 1).mapToObj(Kl1Term::integer).iterator();

    assertThat(PROGRAM.goal("first(3, In, Out)").feed("In", numbers).run())
        .hasToString("{Out=[0,1,2]}");
    assertThat(numbers.next().longValue()).isEqualTo(3);
  }

  @Test
  void javaPredicateWaitsForItsInputs() {
    assertThat(PROGRAM.goal("shout(\"hi\", X)").run()).containsEntry("X", Kl1Term.string("HI"));
  }

  @Test
  void javaPredicateRunsOnTheCallersHeap() {
    Heap own = Heap.current();
    Kl1Program program =
        withUpper(inputs -> List.of(Kl1Term.atom("" + own.equals(Heap.current()))));

    assertThat(program.goal("shout(a, X)").run()).hasToString("{X=true}");
  }

  @Test
  void exceptionInJavaBecomesTheCause() {
    assertThatThrownBy(PROGRAM.goal("shout(7, _)")::run)
        .isInstanceOf(Kl1Exception.class)
        .hasMessageContaining("host:upper/2 threw")
        .hasRootCauseMessage("7 is not a string");
  }

  @Test
  void faultsAreExceptions() {
    assertThatThrownBy(PROGRAM.goal("stuck(2)")::run).hasMessageContaining("no clause matches");
    assertThatThrownBy(PROGRAM.goal("stuck(_)")::run).hasMessageContaining("main:stuck(_)");
    assertThatThrownBy(PROGRAM.goal("absent")::run).hasMessageContaining("main:absent/0");
    assertThatThrownBy(PROGRAM.goal("unix:exit(3)")::run).hasMessageContaining("status 3");
    assertThatThrownBy(PROGRAM.goal("same(X, f(X))")::run).hasMessageContaining("cyclic");
    assertThatThrownBy(withUpper(inputs -> List.of()).goal("shout(a, _)")::run)
        .hasMessageContaining("0 outputs instead of 1");
    assertThatThrownBy(() -> PROGRAM.goal("stuck(X)").bind("Y", Kl1Term.NIL))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(Kl1Program.builder().text("a.kl1", ":- module m. p :- q, r.")::build)
        .hasMessageContainingAll("a.kl1:1:19", "m:q/0", "m:r/0");
    assertThatThrownBy(() -> Kl1Program.builder().file(Path.of("absent.kl1")))
        .hasMessageContaining("no such file");
  }

  @Test
  void standardStreamsAndArgumentsCanBeGiven() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream("f(x).".getBytes(UTF_8));

    PROGRAM.goal("echo").standardStreams(in, out, out).arguments(List.of("a b")).run();

    assertThat(out.toString(UTF_8)).isEqualTo("f(x)-[\"a b\"]");
  }

  @Test
  void threadsShareAProgram() {
    List<String> answers =
        IntStream.range(0, 20)
            .parallel()
            .mapToObj(n -> PROGRAM.goal("append([a], X, Y)").bind("X", Kl1Term.integer(n)).run())
            .map(Object::toString)
            .toList();

    assertThat(answers)
        .isEqualTo(IntStream.range(0, 20).mapToObj(n -> "{Y=[a|" + n + "]}").toList());
  }

  private static List<Kl1Term> upper(List<Kl1Term> inputs) {
    return List.of(
        Kl1Term.string(inputs.get(0).arguments().get(0).text().toUpperCase(Locale.ROOT)));
  }

  private static Kl1Program withUpper(JavaPredicate upper) {
    return Kl1Program.builder()
        .text("test.kl1", SOURCE)
        .predicate("host", "upper", 1, 1, upper)
        .build();
  }
}
