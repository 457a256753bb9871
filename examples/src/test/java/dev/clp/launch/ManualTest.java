package dev.clp.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.launch.Launcher.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void itsProgramPrintsWhatItsCommentSays(@TempDir Path directory) throws Exception {
    String program = block("README.md", "java");
    Files.writeString(directory.resolve("Squares.java"), program);
    String promised =
        program.substring(program.indexOf("// ") + 3).lines().findFirst().orElseThrow();
    assertThat(Launcher.run(directory, "", "clp", "Squares.java"))
        .isEqualTo(new Outcome(0, promised + "\n", ""));
  }

  @Test
  void itsMavenSnippetIsTheOneInTheManual() throws IOException {
    assertThat(block("README.md", "xml")).isEqualTo(block("docs/builds.md", "xml"));
  }

  private static String block(String file, String language) throws IOException {
    Matcher block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Launcher.CHECKOUT.resolve(file)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
