package dev.clp.library;

import static dev.clp.Clp.car;
import static dev.clp.Clp.kindOf;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.library.Checks.assertFails;
import static dev.clp.library.Checks.assertPrints;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.ConsKind;
import dev.clp.Heap;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.ReusedCellException;
import dev.clp.TermFiles;
import dev.clp.TermSyntaxException;
import dev.clp.TermTypeException;
import dev.clp.Vectors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ListFunction
class TermFilesTest {
  private static final String TEXT = "; größe\n(a \"x\ny\")\n表 \uD83D\uDE00\n";

  @TempDir Path folder;

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("data.lisp"), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void filesReadAlikeHoweverTheyWereSaved(String charset, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((marked ? "\uFEFF" : "") + TEXT.strip().replace("\n", lineEnd)).getBytes(charset);
      assertPrints(TermFiles.readForms(save(bytes)), "((a \"x\\ny\") 表 \uD83D\uDE00)");
      long file = TermFiles.openInput(new Trickle(bytes), "trickle", UTF_8);
      assertPrints(TermFiles.readLine(file), "\"; größe\"");
      assertPrints(
          list(TermFiles.readForm(file), TermFiles.readForm(file), TermFiles.readForm(file)),
          "((a \"x\\ny\") 表 \uD83D\uDE00)");
      assertPrints(list(TermFiles.formLine(file), TermFiles.formColumn(file)), "(4 3)");
      assertThat(TermFiles.hasNext(file)).isFalse();
    }
  }

  /** Gives one byte at a time, as a slow pipe may. */
  private static final class Trickle extends ByteArrayInputStream {
    Trickle(byte[] bytes) {
      super(bytes);
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) {
      return super.read(buffer, offset, 1);
    }
  }

  @Test
  void readsNoFurtherThanTheForm() {
    Trickle stream = new Trickle("(a b)(c".getBytes(UTF_8));
    assertPrints(TermFiles.readForm(TermFiles.openInput(stream, "terminal", UTF_8)), "(a b)");
    assertThat(stream.available()).isEqualTo(2);
  }

  @Test
  void badBytesNameThePlaceAndTheCharsetOption() throws IOException {
    Path path = save("(a)\n(café)".getBytes(ISO_8859_1));
    List<String> before = new ArrayList<>();
    assertFails(
        TermSyntaxException.class,
        "data.lisp, line 2, column 5: byte 8 is not valid UTF-8 text; if the file has another encoding, pass its Charset",
        () -> TermFiles.forEachForm(path, form -> before.add(print(form))));
    assertThat(before).containsExactly("(a)");
    assertPrints(TermFiles.readForms(path, ISO_8859_1), "((a) (café))");
  }

  @Test
  void aCharacterCutShortIsAnError() throws IOException {
    Path path = save(new byte[] {'a', ' ', (byte) 0xE8});
    assertFails(TermSyntaxException.class, "column 3: byte 2", () -> TermFiles.readForms(path));
  }

  @Test
  void formsPassThroughTheRingAndLargeOnesLoseNothing() throws IOException {
    String large =
        print(Lists.map(Lists.range(0, 500), n -> list(n, Vectors.of(list(string("s"))))));
    Path path = save(("(small) " + large + large + " (1 2 3)".repeat(40)).getBytes(UTF_8));
    Checks.on(
        Checks.STRESS.withTemporaryCells(64),
        () -> {
          long file = TermFiles.openInput(path);
          long small = TermFiles.readForm(file);
          assertThat(kindOf(small)).isEqualTo(ConsKind.TEMPORARY);
          long previous = TermFiles.readForm(file);
          assertPrints(TermFiles.readForm(file), large);
          assertPrints(previous, large);
          assertFails(ReusedCellException.class, "reused", () -> car(small));
          while (TermFiles.hasNext(file)) {
            assertPrints(TermFiles.readForm(file), "(1 2 3)");
          }
          assertFails(
              TermSyntaxException.class, "the text ends here", () -> TermFiles.readForm(file));
        });
  }

  @ParameterizedTest
  @EnumSource(ConsKind.class)
  void readsIntoEachKind(ConsKind kind) throws IOException {
    Path path = save("#1=(a #2=#(\"s\" 1e300 #1# #2#))".getBytes(UTF_8));
    Checks.on(
        Checks.STRESS,
        () -> {
          long form = TermFiles.readForm(TermFiles.openInput(path), kind);
          assertThat(kindOf(form)).isEqualTo(kind);
          assertPrints(form, "#1=(a #2=#(\"s\" 1.0E300 #1# #2#))");
        });
  }

  @Test
  void writesAndAppends() throws IOException {
    Path path = folder.resolve("out.lisp");
    TermFiles.writeForms(path, read("((a . 1) \"é\")"));
    long file = TermFiles.openAppend(path);
    TermFiles.writeText(file, "; more\n");
    TermFiles.writeForm(file, Vectors.of(1));
    TermFiles.flush(file);
    assertThat(Files.readString(path)).isEqualTo("(a . 1)\n\"é\"\n; more\n#(1)\n");
    assertFails(
        TermTypeException.class,
        "needs an input file, but got #<file",
        () -> TermFiles.hasNext(file));
    TermFiles.close(file);
    TermFiles.close(file);
    assertFails(IllegalStateException.class, "has been closed", () -> TermFiles.writeForm(file, 1));
  }

  @Test
  void failuresNameTheFile() {
    Path missing = folder.resolve("missing").resolve("x");
    assertFails(UncheckedIOException.class, "x: no such file", () -> TermFiles.openInput(missing));
    assertFails(UncheckedIOException.class, "x: no such file", () -> TermFiles.openOutput(missing));
    assertFails(UncheckedIOException.class, "is a directory", () -> TermFiles.openInput(folder));
  }

  @Test
  @Timeout(60)
  void anUnreachableFileIsFlushed() throws Exception {
    Path path = folder.resolve("dropped.lisp");
    try (Heap heap = Heap.create()) {
      heap.run(() -> TermFiles.writeForm(TermFiles.openOutput(path), symbol("kept")));
      while (Files.size(path) == 0) {
        heap.collect();
        System.gc();
        Thread.sleep(1);
      }
    }
    assertThat(Files.readString(path)).isEqualTo("kept\n");
  }

  @Test
  void anOpenFileIsFlushedAtExit() throws Exception {
    Path path = folder.resolve("exit.lisp");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Forgetful.class.getName(),
                path.toString())
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(path)).isEqualTo("kept\n");
  }

  static final class Forgetful {
    private Forgetful() {}

    public static void main(String[] args) {
      TermFiles.writeForm(TermFiles.openOutput(Path.of(args[0])), symbol("kept"));
    }
  }
}
