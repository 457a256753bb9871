package dev.clp.ops5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.ConsKind;
import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose expected output is that of CMU's Common Lisp OPS5. */
class CasesTest {
  @TempDir Path directory;

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(Programs.resource("cases"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".ops"))
          .map(name -> name.replace(".ops", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void printsWhatTheReferencePrints(String name) throws IOException {
    Path answers = Programs.resource("cases/" + name + ".in");
    String input = Files.exists(answers) ? Files.readString(answers) : "";
    String expected = Files.readString(Programs.resource("cases/" + name + ".out"));
    HeapPolicy defaults = HeapPolicy.defaults();
    for (HeapPolicy policy : List.of(defaults, HeapPolicy.paper(), defaults.withStress(true))) {
      StringWriter output = new StringWriter();
      try (Heap heap = Heap.create(policy)) {
        heap.run(() -> load(Programs.resource("cases/" + name + ".ops"), input, output));
        heap.verify();
      }
      assertThat(output.toString()).as(policy.toString()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void ignoresByteOrderMarkAndLineEnds(String charset) throws IOException {
    String text = Files.readString(Programs.resource("cases/monkey.ops"));
    Path file = directory.resolve("monkey.ops");
    Files.write(file, ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset));
    StringWriter output = new StringWriter();
    load(file, "", output);
    assertThat(Programs.resource("cases/monkey.out")).hasContent(output.toString());
  }

  @Test
  void refusesBytesThatAreNotText() throws IOException {
    Path file = directory.resolve("latin.ops");
    Files.write(file, new byte[] {'\n', ';', (byte) 0xE9, '\n'});
    assertThatThrownBy(() -> load(file, "", new StringWriter()))
        .hasMessage(file + ":2: the bytes at column 2 are not text; save the file as UTF-8");
  }

  @Test
  void examplesGiveTheirAnswers() throws IOException {
    assertThat(Programs.output(Files.readString(Path.of("ops5/hanoi.ops"))).lines())
        .hasSize(7)
        .element(3)
        .isEqualTo("Move disc 3 from LEFT to RIGHT ");
    assertThat(Programs.output(Files.readString(Path.of("ops5/sort.ops")) + "(run)"))
        .isEqualTo("4 \n15.9 \n31 \n");
  }

  @Test
  void abandonedEnginesAreReclaimed() {
    try (Heap heap = Heap.create(HeapPolicy.defaults())) {
      for (int run = 0; run < 50; run++) {
        heap.run(() -> load(Programs.resource("cases/monkey.ops"), "", new StringWriter()));
      }
      System.gc();
      heap.collect();
      HeapStatistics statistics = heap.statistics();
      assertThat(statistics.liveCells(ConsKind.SEMI_STATIC))
          .isLessThan(statistics.totalCells(ConsKind.SEMI_STATIC) / 10);
    }
  }

  private void load(Path file, String input, Writer output) {
    try (Ops5 engine = new Ops5(new StringReader(input), output, directory)) {
      engine.load(file);
    }
  }
}
