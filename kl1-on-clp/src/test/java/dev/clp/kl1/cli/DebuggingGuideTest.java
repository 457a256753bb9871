package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.io.Host;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what docs/debugging.md shows. */
class DebuggingGuideTest {
  private static final Pattern TYPED = Pattern.compile("(?m)^(?:trace>|\\?-) (.*\n)");

  @TempDir Path directory;

  static List<String> sessions() throws IOException {
    return blocks("console");
  }

  @ParameterizedTest
  @MethodSource("sessions")
  void sessionGoesAsShown(String session) throws IOException {
    String[] parts = session.split("\n", 2);
    String file = write(blocks("prolog").get(0));
    List<String> words = new ArrayList<>(List.of(parts[0].split(" ")));
    words.subList(0, "$ bin/kl1".split(" ").length).clear();
    words.replaceAll(word -> word.equals("squares.kl1") ? file : word);
    StringBuilder typed = new StringBuilder();
    TYPED.matcher(parts[1]).results().forEach(line -> typed.append(line.group(1)));
    // The tracer echoes a script, and the prompt does not.
    String shown = parts[1].replaceAll("(?m)^\\?- .*\n", "");

    assertThat(screen(Kl1.NORMAL, typed.toString(), words)).isEqualTo(shown);
    words.addAll(List.of("--mrb", "full", "--mrb-check"));
    assertThat(screen(Kl1.STRESS, typed.toString(), words)).isEqualTo(shown);
  }

  @Test
  void theFixWorks() throws IOException {
    String fixed = blocks("prolog").get(0).replace("I >= N", "I > N").replace("I < N", "I =< N");
    assertThat(screen(Kl1.NORMAL, "", List.of("run", write(fixed)))).isEqualTo("14\n");
  }

  private String write(String program) throws IOException {
    return Files.writeString(directory.resolve("squares.kl1"), program).toString();
  }

  private static List<String> blocks(String language) throws IOException {
    String guide = Files.readString(Path.of("..", "docs", "debugging.md"));
    Pattern block = Pattern.compile("(?s)```" + language + "\n(.*?)```");
    return block.matcher(guide).results().map(found -> found.group(1)).toList();
  }

  /** Standard output and error together. */
  private static String screen(HeapPolicy policy, String typed, List<String> words) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Host.Streams streams =
        new Host.Streams(
            new ByteArrayInputStream(typed.getBytes(UTF_8)), screen, screen, true, false);
    Environment environment = new Environment(streams, () -> policy, List.of());
    assertThat(Kl1Main.execute(environment, words.toArray(new String[0]))).isZero();
    return screen.toString(UTF_8);
  }
}
