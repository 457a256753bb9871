package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.terminal.Dialogue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
  @TempDir Path directory;

  @Test
  void bindingsAreShownWithTheNamesOfTheGoal() {
    String typed =
        """
        X = f(Y, _Hidden, _), Z = Y, N := 6 * 7. % a comment. With dots.

        % nothing
        L = [a,
             (b, c)]
        C = [c|C]
        1 > 0 -> W = "so" ; true -> W = no.
        io:outstream([print(unfinished)])
        :quit
        never
        """;
    String answers =
        """
        X = f(Y,_1,_2)
        Z = Y
        N = 42
        L = [a,(b,c)]
        C = [c...
        W = "so"
        unfinished
        yes
        """;
    assertThat(repl(typed)).isEqualTo(Outcome.success(answers));
    assertThat(repl("\uFEFF" + typed.replace("\n", "\r\n"))).isEqualTo(Outcome.success(answers));
  }

  @Test
  void noFaultEndsThePrompt() throws IOException {
    String source = Kl1.write(directory, "spin :- spin.\n");
    Outcome outcome =
        repl("X = ).\nspim\n1 = 2\nspin\n:jump\nX = 1\nY = [", "--max-reductions=99", source);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEqualTo("X = 1\n");
    assertThat(outcome.err())
        .containsSubsequence(
            "goal:1:5: error: expected a term",
            "undefined predicate main:spim/0",
            "goal:1:1: error: cannot unify",
            "99 reductions is spent",
            "standard input:5: error: cannot obey :jump",
            "found the end of the text");
  }

  @Test
  void faultyLoadKeepsTheProgram() throws IOException {
    Path good = Files.writeString(directory.resolve("a b.kl1"), ":- module a.\np(X) :- X = 1.\n");
    Path bad = Files.writeString(directory.resolve("bad.kl1"), ":- module b.\nq :- missing.\n");
    Outcome outcome = repl(":load \"" + good + "\"\n:load " + bad + "\n:list\na:p(X)\n");
    assertThat(outcome.out()).isEqualTo("a:p/1\nX = 1\n");
    assertThat(outcome.err()).contains("undefined predicate b:missing/0");
  }

  @Test
  void reloadSeesAChangedFile() throws IOException {
    String source = Kl1.write(directory, "p(X) :- X = old.\n");
    String typed =
        """
        klicio:klicio([write_open("%s", normal([fwrite(":- module main. p(X) :- X = new.")]))])
        p(X)
        :reload
        p(X)
        """;
    byte[] input = typed.formatted(source).getBytes(UTF_8);
    assertThat(Kl1.command(NORMAL, input, "repl", source))
        .isEqualTo(Outcome.success("yes\nX = old\nX = new\n"));
  }

  @Test
  void pdssGoalsUseItsTerms() {
    assertThat(repl("X = {f,a}, vector(g(1,2), N, _)\n", "--dialect=pdss"))
        .isEqualTo(Outcome.success("X = f(a)\nN = 3\n"));
  }

  @Test
  void goalCanBeTraced() throws IOException {
    String source = Kl1.write(directory, "p(X) :- X = 1.\n");
    assertThat(repl(":trace p(A)\nquit\n:trace p(B)\nstep\n", source))
        .isEqualTo(
            new Outcome(
                0,
                "B = 1\n",
                "CALL       main:p(_1)\ntrace> quit\nCALL       main:p(_1)\ntrace> step\n"));
  }

  @Test
  void interruptStopsOnlyTheGoal() throws Exception {
    String source = Kl1.write(directory, "go :- io:instream([getc(_)]), spin.\nspin :- spin.\n");
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Host.Streams streams =
        new Host.Streams(InputStream.nullInputStream(), screen, screen, true, false);
    Environment environment = new Environment(streams, () -> NORMAL, List.of());
    ReplCommand settings = new ReplCommand();
    settings.files.add(Path.of(source));
    ImpatientUser user = new ImpatientUser("go", ":trace go", "continue", "quit", "X = 1");

    assertThat(new Repl(settings, environment, user).converse()).isZero();
    assertThat(screen.toString(UTF_8))
        .containsSubsequence("interrupted\n", "main:go\n", "CALL       main:spin\n", "X = 1\n");
    assertThat(user.words.get()).contains("spin", "main:spin", ":load");
  }

  /** Runs a script, and checks that collecting and reclaiming at every step changes nothing. */
  private static Outcome repl(String typed, String... options) {
    List<String> words = new ArrayList<>(List.of("repl"));
    words.addAll(List.of(options));
    Outcome outcome = Kl1.command(NORMAL, typed.getBytes(UTF_8), words.toArray(new String[0]));
    words.addAll(List.of("--mrb=full", "--mrb-check"));
    assertThat(Kl1.command(STRESS, typed.getBytes(UTF_8), words.toArray(new String[0])))
        .isEqualTo(outcome);
    return outcome;
  }

  /** Presses Ctrl-C as soon as a program reads its input. */
  private static final class ImpatientUser implements Dialogue {
    private final Iterator<String> lines;
    private Runnable interrupt;
    private Supplier<Collection<String>> words;

    ImpatientUser(String... lines) {
      this.lines = List.of(lines).iterator();
    }

    @Override
    public String readLine(String prompt) {
      return lines.hasNext() ? lines.next() : null;
    }

    @Override
    public boolean isInteractive() {
      return true;
    }

    @Override
    public String errorPrefix() {
      return "error: ";
    }

    @Override
    @SuppressWarnings("InputStreamSlowMultibyteRead") // It has no bytes.
    public InputStream programInput(Runnable beforePrompt) {
      return new InputStream() {
        @Override
        public int read() {
          interrupt.run();
          return -1;
        }
      };
    }

    @Override
    public void onInterrupt(Runnable action) {
      interrupt = action;
    }

    @Override
    public void completeFrom(Supplier<Collection<String>> newWords) {
      words = newWords;
    }
  }
}
