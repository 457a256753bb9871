package dev.clp.kl1.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.ParseResult;

class PlainRunTest {

  private static final List<String> PHRASES =
      List.of(
          ("a.kl1;b c.kl1;@list;run;check;true;;--stats;--no-warnings;--stats-json|s.json;"
                  + "--goal|p(X);--goal|\"q\";--goal|run;--goal;--goal=p;--dialect|pdss;"
                  + "--dialect|PDSS;--engine|emulator;--engine|jvm;--mrb|off;--mrb|full;--mrb;"
                  + "--random-schedule|7;--random-schedule|-7;--random-schedule|+07;-;-h;--sta")
              .split(";"));

  @Test
  void whatItAcceptsPicocliReadsAlike() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 400; round++) {
      List<String> words = new ArrayList<>(List.of("run"));
      for (int left = random.nextInt(6); left > 0; left--) {
        words.addAll(List.of(PHRASES.get(random.nextInt(PHRASES.size())).split("\\|")));
      }
      RunCommand plain = new RunCommand();
      if (PlainRun.fill(plain, words)) {
        accepted++;
        assertThat(plain)
            .as("%s", words)
            .usingRecursiveComparison()
            .ignoringFields("options.files")
            .isEqualTo(parsed(words));
        assertThat(plain.options.files).isEqualTo(parsed(words).options.files);
      }
    }
    assertThat(accepted).isGreaterThan(50);
  }

  @Test
  void errorsAndRareFormsAreLeftToPicocli() {
    Stream<String> lines =
        Stream.of(
            "run",
            "check a.kl1",
            "run --help a.kl1",
            "run --stats --stats a.kl1",
            "run a.kl1 --goal",
            "run --goal --stats a.kl1",
            "run --mrb some a.kl1",
            "run --random-schedule x a.kl1");
    assertThat(lines).noneMatch(line -> PlainRun.fill(new RunCommand(), List.of(line.split(" "))));
  }

  private static RunCommand parsed(List<String> words) {
    ParseResult result = CommandParser.commandLine(words).parseArgs(words.toArray(new String[0]));
    return (RunCommand) result.subcommand().commandSpec().userObject();
  }
}
