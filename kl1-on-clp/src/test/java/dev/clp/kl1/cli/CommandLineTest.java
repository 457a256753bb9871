package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import dev.clp.kl1.io.Host;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  @TempDir Path directory;

  @Test
  void mistypedComparisonWarnsUnlessItsLeftIsAPair() throws IOException {
    String mistyped = Kl1.write(directory, "main :- p(1).\np(X) :- X <= 3 | show(X).");
    assertThat(Kl1.command(NORMAL, "run", mistyped).err()).contains("the comparison is =<");
    String meant = Kl1.write(directory, "main :- p([3], _).\np-X :- X <= 3 | show(yes).");
    assertThat(Kl1.command(NORMAL, "run", meant)).isEqualTo(Outcome.success("yes"));
  }

  @Test
  void predicateInTwoFilesIsAlreadyDefined() throws IOException {
    Path first = Files.writeString(directory.resolve("a.kl1"), ":- module main.\nmain.");
    Path second = Files.writeString(directory.resolve("b.kl1"), ":- module main.\nmain.");
    assertThat(Kl1.command(NORMAL, "run", first.toString(), second.toString()).err())
        .contains("main:main/0 is already defined at " + first);
  }

  @Test
  void prologsAssignmentIsCorrected() throws IOException {
    assertThat(Kl1.command(NORMAL, "run", Kl1.write(directory, "main :- is(X, 1), show(X).")).err())
        .contains("did you mean :=?");
  }

  @Test
  void goalMayHaveArgumentsAndLiveInAnotherFile() throws IOException {
    String main = Kl1.write(directory, "");
    Path other = directory.resolve("other.kl1");
    Files.writeString(other, ":- module other.\ntwice(X) :- Y := 2 * X, main:show(Y).\n");

    assertThat(Kl1.command(NORMAL, "run", "--goal", "other:twice(21)", main, other.toString()))
        .isEqualTo(Outcome.success("42"));
  }

  @Test
  void missingInitialGoalIsBadUsage() throws IOException {
    Outcome outcome = Kl1.command(NORMAL, "run", Kl1.write(directory, ""));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err())
        .startsWith("kl1: error: undefined predicate main:main/0")
        .contains("unless --goal gives another");
  }

  @Test
  void fileWithoutACommandSuggestsRun() {
    assertThat(Kl1.command(NORMAL, "a.kl1"))
        .isEqualTo(
            new Outcome(2, "", "kl1: error: a command must come first; try kl1 run a.kl1\n"));
  }

  @Test
  void argumentsAfterTwoDashesAreNeitherFilesNorOptions() throws IOException {
    String program = Kl1.write(directory, "main :- show(ok).");

    assertThat(Kl1.command(NORMAL, "run", program, "--", "--stats", "absent.kl1"))
        .isEqualTo(Outcome.success("ok"));
  }

  @Test
  void badUsageExitsWithTwoAndLeavesStandardOutputEmpty() {
    for (String[] args : new String[][] {{}, {"run"}, {"walk"}, {"run", "--fast", "a.kl1"}}) {
      Outcome outcome = Kl1.command(NORMAL, args);

      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err()).isNotEmpty().doesNotContain("Exception");
    }
  }

  @Test
  void everyUnreadableFileIsNamed() throws IOException {
    Path latin = Files.writeString(directory.resolve("latin.kl1"), "\n% é\n", ISO_8859_1);

    Outcome outcome = Kl1.command(NORMAL, "asm", "absent.kl1", latin.toString());

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("absent.kl1: no such file", "latin.kl1:2:3: error");
  }

  @Test
  void sourceMayBeUtf16WithWindowsLineEnds() throws IOException {
    String source = ":- module main.\r\nmain :- io:outstream([print('é')]).\r\n";
    Path file = Files.writeString(directory.resolve("windows.kl1"), source, UTF_16);

    assertThat(Kl1.command(NORMAL, "run", file.toString())).isEqualTo(Outcome.success("é"));
  }

  @Test
  void statisticsCountCommittedClausesOfUserPredicates() throws IOException {
    String program = Kl1.write(directory, "main :- p(X), q(X). p(1) :- show(ok). q(X) :- X = 1.");
    Path json = directory.resolve("stats.json");

    Outcome outcome =
        Kl1.command(NORMAL, "run", "--stats", "--stats-json", json.toString(), program);

    assertThat(outcome.out()).isEqualTo("ok");
    assertThat(outcome.err()).contains("4 reductions, 1 suspensions", "function exit");
    assertThat(Files.readString(json))
        .contains("\"reductions\": 4,", "allocatedWords", "peakWords", "\"collections\"");
  }

  @Test
  void statisticsNeverOverwriteASource() throws IOException {
    String program = Kl1.write(directory, "main.");

    assertThat(Kl1.command(NORMAL, "run", "--stats-json", program, program).status()).isEqualTo(2);
    assertThat(Path.of(program)).content().endsWith("main.");
  }

  @Test
  void outputBeforeAFailureIsKept() throws IOException {
    String program = Kl1.write(directory, "main :- show(before), p(2). p(1).");

    Outcome outcome = Kl1.command(NORMAL, "run", program);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo("before");
  }

  @Test
  void endlessOutputStopsWhenThePipeCloses() throws IOException {
    String program = Kl1.write(directory, "main :- L = [1|L], show(L).");
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Environment environment =
        new Environment(
            new Host.Streams(InputStream.nullInputStream(), closed, err, false, false),
            () -> NORMAL,
            List.of());

    assertThat(Kl1Main.execute(environment, "run", program)).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("cannot write to standard output");
  }
}
