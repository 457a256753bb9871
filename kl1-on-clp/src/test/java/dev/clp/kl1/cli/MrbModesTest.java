package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.RESOURCES;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No MRB mode changes what a program prints, and none breaks the bit's rules. */
class MrbModesTest {
  private static final Path PROGRAMS = RESOURCES.resolve("programs");

  static List<Path> programs() throws IOException {
    return Kl1.sourcesIn(PROGRAMS);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programPrintsTheSameInEveryMode(Path program) throws IOException {
    Outcome expected = Outcome.success(Kl1.expected(PROGRAMS, program, ".out"));
    String file = program.toString();
    for (String mode : List.of("full", "update", "off")) {
      assertThat(Kl1.command(NORMAL, "run", "--mrb", mode, file)).as(mode).isEqualTo(expected);
      assertThat(Kl1.command(NORMAL, "run", "--mrb", mode, "--mrb-check", file))
          .as("%s, checked", mode)
          .isEqualTo(expected);
      assertThat(Kl1.command(STRESS, "run", "--mrb", mode, "--mrb-check", file))
          .as("%s, checked and stressed", mode)
          .isEqualTo(expected);
    }
  }

  /** Not under stress, where each of its many reductions would traverse the whole set. */
  @ParameterizedTest
  @ValueSource(strings = {"full", "update", "off"})
  void aLargeSetIsKeptUpInEveryMode(String mode, @TempDir Path directory) throws IOException {
    String file =
        Kl1.write(
            directory,
            """
            main :- generic:new(random_numbers, Randoms, 500, 123456789),
                churn(2000, Randoms, Messages, [get_all(Left)]), keyed_set:create(Messages),
                digest(Left, 0, Sum), show(Sum).
            churn(0, _)-Out.
            churn(N, [Added, Removed|Rest])-Out :- N > 0 |
                Out <= put(Added, N, _), Out <= get_if_any(Removed, _), churn(~(N - 1), Rest)-Out.
            digest([])-Sum.
            digest([{Key, Value}|Rest])-Sum :-
                Sum <== ~((Sum * 31 + Key * Value) mod 100003), digest(Rest)-Sum.
            """);
    assertThat(Kl1.command(NORMAL, "run", "--engine", "jvm", "--mrb", mode, "--mrb-check", file))
        .isEqualTo(Outcome.success("37987"));
  }
}
