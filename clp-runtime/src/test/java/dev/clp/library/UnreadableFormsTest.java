package dev.clp.library;

import static dev.clp.Clp.list;
import static dev.clp.Clp.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.TermFiles;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@ListFunction
class UnreadableFormsTest {
  private final PrintStream standardError = System.err;
  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();

  @TempDir Path folder;

  @BeforeEach
  void catchWarnings() {
    System.setErr(new PrintStream(warnings, true, UTF_8));
  }

  @AfterEach
  void restoreStandardError() {
    System.setErr(standardError);
  }

  @Test
  void theFirstInEachFileIsReported() {
    TermFiles.writeForms(
        folder.resolve("table.lisp"),
        list(list(1, HashTables.make(Equivalence.EQL)), JavaValues.wrap("second")));
    TermFiles.writeForms(folder.resolve("object.lisp"), list(JavaValues.wrap("first")));
    assertThat(warnings.toString(UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("table.lisp now holds #<hash-table eql 0>, which"),
            line -> assertThat(line).contains("object.lisp now holds #<object java.lang.String>"));
  }

  @Test
  void textThatOnlyLooksLikeOneIsNot() {
    TermFiles.writeForms(folder.resolve("text.lisp"), read("(\"#<file a>\" |#<file b>|)"));
    assertThat(warnings.size()).isZero();
  }
}
