package dev.clp.kl1.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdssCompilerTest {
  private static final Path PROGRAMS = Path.of("src", "test", "resources", "pdss");
  private static final List<String> DAMAGE =
      List.of("(", ")", "{{", "}}", "{}", "[]", "|", ",", ":", "@", "&", "#", "~", "_", "1", "");

  @ParameterizedTest
  @ValueSource(strings = {"implicit.kl1", "control.kl1", "syntax.kl1", "arithmetic.kl1"})
  void aDamagedSourceGivesCodeOrPositionedErrors(String name) throws IOException {
    String program = Files.readString(PROGRAMS.resolve(name));
    Source library = new Source("library", Files.readString(PROGRAMS.resolve("show.lib")));
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int start = random.nextInt(program.length());
      StringBuilder text = new StringBuilder(program);
      text.replace(start, start + random.nextInt(6), DAMAGE.get(random.nextInt(DAMAGE.size())));
      List<Source> sources = List.of(new Source("damaged", text.toString()), library);
      try {
        assertThat(Compiler.compile(sources, null, Set.of(), Dialect.PDSS).procedures())
            .isNotEmpty();
      } catch (CompilationException e) {
        assertThat(e.errors().stream().map(SourceError::report))
            .allMatch(report -> report.matches("(?s)damaged:\\d+:\\d+: error: .*\\^"));
      }
    }
  }

  @Test
  void deepTermsNeedNoJavaStack() throws CompilationException {
    int depth = 10_000;
    String term = "f(".repeat(depth) + "_" + ")".repeat(depth);
    String clause = "p(" + term + ") --> true | &n <= &n" + " + 1".repeat(depth) + ".\n";
    Source source = new Source("deep", ":- module m. :- implicit n:oldnew.\n" + clause + clause);
    assertThat(Compiler.compile(List.of(source), null, Set.of(), Dialect.PDSS).procedures())
        .singleElement()
        .satisfies(procedure -> assertThat(procedure.id().arity()).isEqualTo(3));
  }
}
