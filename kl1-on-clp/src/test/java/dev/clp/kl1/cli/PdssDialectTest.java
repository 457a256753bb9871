package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PdssDialectTest {
  private static final Path PROGRAMS = Kl1.RESOURCES.resolve("pdss");
  private static final String HEADER = ":- module main.\n:- public main/0.\n";

  @TempDir Path directory;

  static List<Path> programs() throws IOException {
    return Kl1.sourcesIn(PROGRAMS);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programPrintsItsOutputInEveryMode(Path program) throws IOException {
    Outcome expected = Outcome.success(Kl1.expected(PROGRAMS, program, ".out"));
    String library = PROGRAMS.resolve("show.lib").toString();
    for (HeapPolicy policy : List.of(NORMAL, STRESS)) {
      for (String mode : List.of("--mrb=full", "--mrb=update", "--mrb=off")) {
        String[] command = {
          "run", "--dialect=pdss", mode, "--mrb-check", program.toString(), library
        };
        assertThat(Kl1.command(policy, command)).as(mode).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          main :- m:p. :- module m. p.            ¦ m:p/0 is not public; its module needs
          main :- p(2147483648). p(_).            ¦ integers range from -2147483648 to 2147483647
          main :- p(16#"100000000"). p(_).        ¦ this is no integer of base 16
          main :- p(1.0e39). p(_).                ¦ this number is too large for a float
          main :- main@priority(3).               ¦ expected priority(*, Rate)
          main. :- public p.                      ¦ expected a name and an arity
          main. :- implicit a:list.               ¦ one of shared, stream, oldnew and string
          main. :- implicit a:shared, a:stream.   ¦ a is already an implicit argument
          main :- &a <= 1.                        ¦ a is no implicit argument here
          main. :- implicit s:stream. p --> &s <= 1.  ¦ cannot be updated in this way
          main. :- implicit s:stream. p --> &s <<= _. ¦ expected a list that ends in []
          main. :- implicit s:stream. p --> p([&s]).  ¦ a stream can only be sent to
          main. :- with_macro pimos.              ¦ no earlier file defines these macros
          main. :- op(0, xfx, a).                 ¦ expected a priority from 1 to 1200
          main :- substrin("a", 0, 1, _, _).      ¦ did you mean substring/5?
          """)
  void faultySourceIsRejected(String clauses, String message) throws IOException {
    Outcome outcome = run("pdss", HEADER + clauses);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          main :- _ := 2147483647 + 1.            ¦ integer overflow; integers have 32 bits
          main :- _ := abs(-2147483648).          ¦ integer overflow
          main :- _ := int(1.0e10).               ¦ integer overflow
          main :- _ := 1 / 0.                     ¦ division by zero
          main :- _ := 1 >> 32.                   ¦ the shift count must be less than 32
          main :- _ $:= 1.0e30 * 1.0e30.          ¦ the result does not fit a 32-bit float
          main :- _ $:= ln(-1.0).                 ¦ the result is undefined
          main :- main@priority(*, 4097).         ¦ the rate must be from 0 to 4096
          main :- apply({main, p, 0}, {}). p.     ¦ main:p/0 is not public
          main :- apply(main, {}).                ¦ expected a code {Module,Name,Arity}
          main :- substring("a", 1, 0, _, _).     ¦ the index must be from 0 to 0
          main :- new_string(_, 1, 33).           ¦ the element size must be from 1 to 32
          main :- new_string(S, 1, 4), set_string_element(S, 0, 16, _). ¦ must be from 0 to 15
          main :- new_string(S, 1, 4), append_string(S, "a", _).        ¦ differ in width
          main :- p({f, 'A'}). p(g).              ¦ no clause matches main:p(f('A'))
          """)
  void failureIsReported(String clauses, String message) throws IOException {
    Outcome outcome = run("pdss", HEADER + clauses);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          klic ¦ main :- main@priority(*, 1).          ¦ try --dialect pdss
          klic ¦ main :- append_string("a", "b", _).   ¦ try --dialect pdss
          klic ¦ main :- f(a) = {f, a}.                ¦ the same term only in the PDSS dialect
          klic ¦ main :- p(ascii#"a"). p("a").         ¦ ascii# is a macro only in the PDSS dialect
          klic ¦ main :- vector_element(f(a), 0, _).   ¦ a functor is only in the PDSS dialect
          klic ¦ main :- apply({main, main, 0}, {}).   ¦ names a predicate only in the PDSS dialect
          pdss ¦ main :- klicio:klicio([]).            ¦ try --dialect klic
          pdss ¦ main :- p-S, S <= a. p-_.             ¦ try --dialect klic
          pdss ¦ main :- m:p. :- module m. p.          ¦ try --dialect klic
          pdss ¦ main :- new_vector(_, [a]).           ¦ takes a list only in the KLIC dialect
          """)
  void otherDialectIsSuggested(String dialect, String clauses, String note) throws IOException {
    Outcome outcome = run(dialect, HEADER + clauses);
    assertThat(outcome.err()).contains(note);
    assertThat(outcome.status()).isNotZero();
  }

  @Test
  void otherDialectIsNotSuggestedWhereItWouldNotHelp() throws IOException {
    for (String dialect : List.of("klic", "pdss")) {
      assertThat(run(dialect, HEADER + "main :- absent.").err()).doesNotContain("dialect");
      assertThat(run(dialect, HEADER + "main :- a = b.").err()).doesNotContain("dialect");
    }
    assertThat(run("klic", HEADER + "main :- _ = f(a), _ = {f, a}."))
        .isEqualTo(Outcome.success(""));
  }

  @Test
  void initialGoalMustBePublic() throws IOException {
    assertThat(run("pdss", ":- module main. main.").err())
        .contains("main:main/0 is not public", "try --dialect klic");
  }

  @Test
  void publicPredicateWithoutClausesIsWarnedOf() throws IOException {
    Outcome outcome = run("pdss", HEADER + ":- public p/1. main.");
    assertThat(outcome.err()).contains("warning: main:p/1 is public, but has no clauses");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void strayOtherwiseIsOnlyWarnedOf() throws IOException {
    Outcome outcome = run("pdss", HEADER + "main. otherwise. p.");
    assertThat(outcome.err()).contains("warning: otherwise must stand between");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void comparingCyclicTermsEnds() throws IOException {
    String terms = "main :- X = f(X, X), Y = f(Y, f(Y, Y)), p(g(X, 1), g(Y, 2)).\n";
    assertThat(run("pdss", HEADER + terms + "p(X, Y) :- X \\= Y | true.").status()).isZero();
    assertThat(run("klic", HEADER + terms + "p(X, Y) :- X @< Y | true.").status()).isZero();
  }

  private Outcome run(String dialect, String source) throws IOException {
    Path file = Files.writeString(directory.resolve("test.kl1"), source);
    return Kl1.command(NORMAL, "run", "--dialect", dialect, file.toString());
  }
}
