package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
  private static final String SUM =
      """
      main :- sum(Numbers, Sum), numbers(3, Numbers), done(Sum).
      numbers(N, Out) :- ( N = 0 -> Out = [] ; N > 0 -> Out = [N|Rest], numbers(~(N - 1), Rest) ).
      sum([], Sum) :- Sum = 0.
      sum([N|Rest], Sum) :- sum(Rest, Part), Sum := N + Part.
      done(6).
      """;

  @TempDir Path directory;

  @Test
  void conditionalsAndBuiltinsCountForTheirPredicate() throws IOException {
    String source = Kl1.write(directory, SUM);
    String table =
        """
             reductions   share    suspensions  predicate
                      8   57.1%              0  main:numbers/2
                      4   28.6%              7  main:sum/2
                      1    7.1%              0  main:done/1
                      1    7.1%              0  main:main/0
                     14  100.0%              7  total
        """;
    assertThat(Kl1.command(NORMAL, "run", "--profile", source))
        .isEqualTo(new Outcome(0, "", table));
    assertThat(Kl1.command(STRESS, "run", "--profile", "--mrb=full", "--mrb-check", source).err())
        .isEqualTo(table);
    assertThat(Kl1.command(NORMAL, "run", "--stats", source).err())
        .startsWith("kl1: 14 reductions, 7 suspensions");
  }

  @Test
  void runThatIsCutShortHasAProfile() throws IOException {
    String source = Kl1.write(directory, "main :- main.\n");
    Outcome outcome = Kl1.command(NORMAL, "run", "--profile", "--max-reductions", "1234", source);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("is spent", "1,234  100.0%              0  main:main/0");
  }

  @Test
  void compiledCodeCannotBeProfiled() {
    assertThat(Kl1.command(NORMAL, "run", "--profile", "--engine", "jvm", "any.kl1"))
        .isEqualTo(
            new Outcome(2, "", "kl1: error: --profile needs the emulator; omit --engine jvm\n"));
  }
}
